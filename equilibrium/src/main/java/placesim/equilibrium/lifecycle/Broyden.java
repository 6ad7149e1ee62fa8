package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.dot;
import static placesim.core.Vectors.largest;
import static placesim.core.Vectors.minus;
import static placesim.core.Vectors.plus;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import placesim.core.SolverException;

/**
 * Broyden's method for a run of small systems that are much alike, such as one year's markets and the next's. Each starts
 * with the Jacobian that the last one left, and it is taken anew by differences only when steps stop helping.
 */
final class Broyden {
    private static final int MOST_TRIALS = 120;
    private static final int TRIALS_PER_JACOBIAN = 15;
    private static final double LONGEST_STEP = 0.3;
    private static final double DIFFERENCE = 1e-4;

    /**
     * A solution. The function's last call was at it.
     *
     * @param refined one more step on, which is nearer still but has not been tried
     */
    record Root(double[] x, double residual, double[] refined) {}

    private @Nullable DMatrixRMaj jacobian;

    Broyden copy() {
        Broyden copy = new Broyden();
        copy.jacobian = jacobian;
        return copy;
    }

    /** The function gives NaN where it does not hold. {@code failure} gives the message if no root is found. */
    Root solve(UnaryOperator<double[]> function, double[] start, double tolerance, Supplier<String> failure) {
        double[] x = start;
        double[] f = function.apply(x);
        double length = 1;
        int sinceFresh = 0;
        int misses = 0;
        for (int trial = 0; trial < MOST_TRIALS && Double.isFinite(largest(f)); trial++) {
            if (largest(f) <= tolerance) {
                return new Root(x, largest(f), jacobian == null ? x : plus(x, 1, step(jacobian, f)));
            }
            if (jacobian == null || ++sinceFresh > TRIALS_PER_JACOBIAN || misses == 3) {
                jacobian = differences(function, x, f);
                sinceFresh = 0;
            }
            double[] step = step(jacobian, f);
            double[] next = plus(x, length * Math.min(1, LONGEST_STEP / largest(step)), step);
            if (!Double.isFinite(largest(next))) {
                break;
            }
            double[] nextF = function.apply(next);
            if (Double.isFinite(largest(nextF)) && !Arrays.equals(next, x)) {
                jacobian = updated(jacobian, minus(next, x), minus(nextF, f));
            }
            if (dot(nextF, nextF) < dot(f, f) || largest(nextF) <= tolerance) {
                x = next;
                f = nextF;
                length = 1;
                misses = 0;
            } else {
                length = ++misses == 1 ? 1 : length / 2;
            }
        }
        throw new SolverException(failure.get());
    }

    /** J + (Δf − J Δx) Δx' / (Δx' Δx). The old matrix is left as it is, since copies of the solver share it. */
    private static DMatrixRMaj updated(DMatrixRMaj jacobian, double[] moved, double[] errorChange) {
        DMatrixRMaj surprise = new DMatrixRMaj(errorChange);
        CommonOps_DDRM.multAdd(-1, jacobian, new DMatrixRMaj(moved), surprise);
        DMatrixRMaj updated = jacobian.copy();
        CommonOps_DDRM.multAddTransB(1 / dot(moved, moved), surprise, new DMatrixRMaj(moved), updated);
        return updated;
    }

    /** Newton's step, or the errors themselves where the Jacobian is singular. */
    private static double[] step(DMatrixRMaj jacobian, double[] f) {
        DMatrixRMaj step = new DMatrixRMaj(f.length, 1);
        boolean solved =
                CommonOps_DDRM.solve(jacobian, new DMatrixRMaj(f), step) && Double.isFinite(largest(step.data));
        return solved ? minus(new double[f.length], step.data) : f;
    }

    private static DMatrixRMaj differences(UnaryOperator<double[]> function, double[] x, double[] f) {
        double[][] columns = new double[x.length][];
        for (int column = 0; column < x.length; column++) {
            double[] moved = x.clone();
            moved[column] += DIFFERENCE;
            columns[column] = plus(new double[f.length], 1 / DIFFERENCE, minus(function.apply(moved), f));
        }
        return CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null);
    }
}
