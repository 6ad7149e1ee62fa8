package placesim.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * L U ≈ A, with no entry outside A's own pattern. Where the diagonal is strong it is nearly an inverse, at the cost of one
 * product with A. EJML's sparse LU is complete, and without a reordering it fills in.
 */
public final class IncompleteLu {
    private final int[][] columns;
    private final double[][] values;
    private final int[] diagonal;

    /** Each row maps its columns to its entries, and has its diagonal among them. */
    public IncompleteLu(List<? extends SortedMap<Integer, Double>> rows) {
        columns = rows.stream()
                .map(row -> row.keySet().stream().mapToInt(column -> column).toArray())
                .toArray(int[][]::new);
        values = rows.stream()
                .map(row -> row.values().stream().mapToDouble(value -> value).toArray())
                .toArray(double[][]::new);
        diagonal = IntStream.range(0, columns.length)
                .map(row -> Arrays.binarySearch(columns[row], row))
                .toArray();
        double[] dense = new double[columns.length];
        for (int row = 0; row < columns.length; row++) {
            eliminate(row, dense);
        }
    }

    /** What is written to {@code dense} outside the row's pattern is never read. */
    private void eliminate(int row, double[] dense) {
        int[] own = columns[row];
        for (int k = 0; k < own.length; k++) {
            dense[own[k]] = values[row][k];
        }
        for (int k = 0; k < diagonal[row]; k++) {
            int above = own[k];
            dense[above] /= values[above][diagonal[above]];
            for (int j = diagonal[above] + 1; j < columns[above].length; j++) {
                dense[columns[above][j]] -= dense[above] * values[above][j];
            }
        }
        Arrays.setAll(values[row], k -> dense[own[k]]);
    }

    /** Solves L U x = b. */
    public double[] solve(double[] b) {
        double[] x = b.clone();
        for (int row = 0; row < x.length; row++) {
            x[row] -= product(row, 0, diagonal[row], x);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] - product(row, diagonal[row] + 1, columns[row].length, x)) / values[row][diagonal[row]];
        }
        return x;
    }

    private double product(int row, int from, int to, double[] x) {
        double[] own = values[row];
        int[] at = columns[row];
        // Two sums, so that an addition need not wait for the one before it.
        double sum = 0;
        double other = 0;
        int k = from;
        for (; k + 1 < to; k += 2) {
            sum += own[k] * x[at[k]];
            other += own[k + 1] * x[at[k + 1]];
        }
        return sum + other + (k < to ? own[k] * x[at[k]] : 0);
    }
}
