package placesim.equilibrium.lifecycle;

import static org.ejml.dense.row.CommonOps_DDRM.insert;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static placesim.core.Vectors.minus;
import static placesim.core.Vectors.plus;
import static placesim.core.lifecycle.LifecycleEconomy.SECTORS;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Equations 2.2 and 2.11: next year's growth of z from its last growth, and that of each price from the last growth of all
 * prices and next year's of z. A vector of growth rates holds the prices' and then z's.
 *
 * <p>Prices that are free of sampling noise move together almost exactly, so plain least squares has no one answer. The
 * slopes are therefore a ridge regression's. A rule that would explode is scaled back.
 */
final class ForecastRule {
    private static final double MOST_PERSISTENCE = 0.95;

    /** The persistence is read off the 2^this power of the slopes. */
    private static final int SQUARINGS = 8;

    /** The means of the growth rates that predict, and of those that are predicted. */
    private final double[] before;

    private final double[] after;
    private final DMatrixRMaj slopes;

    private ForecastRule(double[] before, double[] after, DMatrixRMaj slopes) {
        this.before = before;
        this.after = after;
        this.slopes = slopes;
    }

    /** Nothing is expected to change. */
    static ForecastRule still(int size) {
        return new ForecastRule(new double[size], new double[size], new DMatrixRMaj(size, size));
    }

    /** Fits pairs of one year's growth and the next's. There must be at least one. */
    static ForecastRule fit(List<double[]> earlier, List<double[]> later, double ridge) {
        double[] before = mean(earlier);
        double[] after = mean(later);
        int size = before.length;
        int prices = size - SECTORS;
        DMatrixRMaj lagged = centered(earlier, before);
        DMatrixRMaj next = centered(later, after);
        DMatrixRMaj ofZ = regress(columns(lagged, prices, size), columns(next, prices, size), ridge);
        DMatrixRMaj regressors = lagged.copy();
        insert(columns(next, prices, size), regressors, 0, prices);
        DMatrixRMaj ofPrices = regress(regressors, columns(next, 0, prices), ridge);

        // With z's own forecast put in for its next growth, all is a function of last year's growth.
        DMatrixRMaj slopes = new DMatrixRMaj(size, size);
        insert(ofPrices, slopes, 0, 0);
        insert(mult(columns(ofPrices, prices, size), ofZ, null), slopes, 0, prices);
        insert(ofZ, slopes, prices, prices);
        CommonOps_DDRM.scale(Math.min(1, MOST_PERSISTENCE / persistence(slopes)), slopes);
        return new ForecastRule(before, after, slopes);
    }

    private static DMatrixRMaj columns(DMatrixRMaj matrix, int from, int to) {
        return CommonOps_DDRM.extract(matrix, 0, matrix.numRows, from, to);
    }

    /** The spectral radius, by Gelfand's formula. */
    private static double persistence(DMatrixRMaj slopes) {
        DMatrixRMaj power = slopes;
        for (int squaring = 0; squaring < SQUARINGS; squaring++) {
            power = mult(power, power, null);
        }
        return StrictMath.pow(NormOps_DDRM.inducedP1(power), 1.0 / (1 << SQUARINGS));
    }

    /** Slopes by outcome and regressor: (X'X + n ridge² I)⁻¹ X'Y, transposed. */
    private static DMatrixRMaj regress(DMatrixRMaj x, DMatrixRMaj y, double ridge) {
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(x, x, null);
        CommonOps_DDRM.addEquals(normal, x.numRows * ridge * ridge, CommonOps_DDRM.identity(x.numCols));
        DMatrixRMaj slopes = new DMatrixRMaj(x.numCols, y.numCols);
        CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(x, y, null), slopes);
        return CommonOps_DDRM.transpose(slopes, null);
    }

    private static double[] mean(List<double[]> rows) {
        double[] mean = new double[rows.get(0).length];
        for (double[] row : rows) {
            mean = plus(mean, 1.0 / rows.size(), row);
        }
        return mean;
    }

    private static DMatrixRMaj centered(List<double[]> rows, double[] mean) {
        return new DMatrixRMaj(rows.stream().map(row -> minus(row, mean)).toArray(double[][]::new));
    }

    /** What stands for the last growth in a year when that tells nothing. */
    double[] usualGrowth() {
        return before.clone();
    }

    /** The growth from today to each of the years ahead, from 0 on. */
    double[][] cumulativeGrowth(double[] lastGrowth, int years) {
        double[][] total = new double[years + 1][lastGrowth.length];
        double[] growth = lastGrowth;
        for (int ahead = 1; ahead <= years; ahead++) {
            growth = plus(after, 1, mult(slopes, new DMatrixRMaj(minus(growth, before)), null).data);
            total[ahead] = plus(total[ahead - 1], 1, growth);
        }
        return total;
    }
}
