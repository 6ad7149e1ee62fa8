package placesim.equilibrium;

import static placesim.core.Vectors.addTo;
import static placesim.core.Vectors.dot;
import static placesim.core.Vectors.largest;
import static placesim.core.Vectors.norm;
import static placesim.core.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import placesim.core.SolverException;

/**
 * Newton's method for large sparse systems. Each step is found by GMRES from finite-difference products with the
 * Jacobian, which is never formed, so the cost of a step follows that of the residual.
 */
public final class NewtonKrylov {
    private static final int MOST_STEPS = 100;
    private static final int MOST_DIRECTIONS = 150;
    private static final double LINEAR_TOLERANCE = 1e-4;
    private static final double LONGEST_STEP = 0.5;
    private static final int MOST_HALVINGS = 30;

    /** A system f(x) = 0 whose unknowns are of order 1. */
    public interface Equations {
        /** NaN where x is outside the range in which the equations hold. */
        double[] residual(double[] x);

        /** Applies a cheap approximation of the inverse Jacobian. */
        double[] precondition(double[] residual);
    }

    /** A solution, with the largest absolute error of any equation. */
    public record Root(double[] x, double residual) {}

    private final Equations equations;

    public NewtonKrylov(Equations equations) {
        this.equations = equations;
    }

    /** Throws a {@link SolverException} if the residual cannot be brought within the tolerance. */
    public Root solve(double[] start, double tolerance) {
        double[] x = start.clone();
        double[] f = equations.residual(x);
        for (int step = 0; step < MOST_STEPS && !Double.isNaN(norm(f)); step++) {
            if (largest(f) <= tolerance) {
                return new Root(x, largest(f));
            }
            double[] direction = direction(x, f);
            double length = Math.min(1, LONGEST_STEP / largest(direction));
            double[] next = equations.residual(plus(x, length, direction));
            // A negated comparison, so that NaN also halves the step.
            for (int halvings = 0; !(norm(next) < norm(f)); halvings++) {
                if (halvings == MOST_HALVINGS) {
                    throw failure(f, tolerance);
                }
                length /= 2;
                next = equations.residual(plus(x, length, direction));
            }
            x = plus(x, length, direction);
            f = next;
        }
        throw failure(f, tolerance);
    }

    private static SolverException failure(double[] f, double tolerance) {
        return new SolverException(
                String.format(Locale.ROOT, "the residual stopped at %.1e, above %.0e", largest(f), tolerance));
    }

    /** Solves J d = −f by GMRES, preconditioned on the right, with Givens rotations to track the error. */
    private double[] direction(double[] x, double[] f) {
        int most = Math.min(MOST_DIRECTIONS, x.length);
        List<double[]> basis = new ArrayList<>();
        basis.add(plus(new double[f.length], -1 / norm(f), f));
        DMatrixRMaj triangle = new DMatrixRMaj(most + 1, most);
        double[] cos = new double[most];
        double[] sin = new double[most];
        double[] target = new double[most + 1];
        target[0] = norm(f);
        int used = 0;
        while (used < most && Math.abs(target[used]) > LINEAR_TOLERANCE * norm(f)) {
            double[] next = jacobianTimes(x, f, equations.precondition(basis.get(used)));
            double[] column = new double[used + 2];
            for (int row = 0; row <= used; row++) {
                column[row] = dot(next, basis.get(row));
                addTo(next, -column[row], basis.get(row));
            }
            column[used + 1] = norm(next);
            basis.add(plus(new double[f.length], 1 / Math.max(column[used + 1], Double.MIN_NORMAL), next));
            for (int row = 0; row < used; row++) {
                rotate(column, row, cos[row], sin[row]);
            }
            double diagonal = StrictMath.hypot(column[used], column[used + 1]);
            cos[used] = column[used] / diagonal;
            sin[used] = column[used + 1] / diagonal;
            rotate(column, used, cos[used], sin[used]);
            rotate(target, used, cos[used], sin[used]);
            for (int row = 0; row <= used; row++) {
                triangle.set(row, used, column[row]);
            }
            used++;
        }
        DMatrixRMaj weights = new DMatrixRMaj(used, 1);
        CommonOps_DDRM.solve(
                CommonOps_DDRM.extract(triangle, 0, used, 0, used),
                DMatrixRMaj.wrap(used, 1, Arrays.copyOf(target, used)),
                weights);
        double[] combined = new double[f.length];
        for (int k = 0; k < used; k++) {
            addTo(combined, weights.get(k), basis.get(k));
        }
        return equations.precondition(combined);
    }

    private double[] jacobianTimes(double[] x, double[] f, double[] vector) {
        double nudge = 1e-7 / largest(vector);
        double[] change = equations.residual(plus(x, nudge, vector));
        Arrays.setAll(change, k -> (change[k] - f[k]) / nudge);
        return change;
    }

    private static void rotate(double[] vector, int at, double cos, double sin) {
        double upper = vector[at];
        vector[at] = cos * upper + sin * vector[at + 1];
        vector[at + 1] = cos * vector[at + 1] - sin * upper;
    }
}
