package placesim.equilibrium;

import static placesim.core.Vectors.addTo;
import static placesim.core.Vectors.dot;
import static placesim.core.Vectors.largest;
import static placesim.core.Vectors.minus;
import static placesim.core.Vectors.norm;
import static placesim.core.Vectors.plus;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import placesim.core.SolverException;

/**
 * Anderson's acceleration of the iteration x ← x − M⁻¹ f(x). It spends one residual on a step, and so needs about half
 * as many as {@link NewtonKrylov}, which takes over where it stalls. It keeps what it has learnt of the Jacobian from one
 * system to the next, so use one for systems that are nearly alike.
 */
public final class Anderson {
    private static final int MEMORY = 16;
    private static final int MOST_STEPS = 600;

    /** Steps without a new lowest residual, after which it gives up. */
    private static final int PATIENCE = 30;

    private static final double LONGEST_STEP = 2;
    private static final double RIDGE = 1e-10;

    /** Differences between successive plain steps, scaled to length 1, and between the points that they lead to. */
    private final double[][] stepChanges = new double[MEMORY][];

    private final double[][] aimChanges = new double[MEMORY][];
    private final double[][] products = new double[MEMORY][MEMORY];
    private int remembered;

    /** Empty at the start of a system. */
    private double[] lastStep = {};

    private double[] lastAim = {};

    /** The last residual that it asks for is that of the root. Throws a {@link SolverException} if it finds none. */
    public NewtonKrylov.Root solve(NewtonKrylov.Equations equations, double[] start, double tolerance) {
        return iterate(equations, start, tolerance)
                .orElseGet(() -> new NewtonKrylov(equations).solve(start, tolerance));
    }

    private Optional<NewtonKrylov.Root> iterate(NewtonKrylov.Equations equations, double[] start, double tolerance) {
        double[] x = start;
        lastStep = new double[0];
        double lowest = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int count = 0; count < MOST_STEPS && stalled < PATIENCE; count++) {
            double[] residual = equations.residual(x);
            double error = largest(residual);
            if (error <= tolerance) {
                return Optional.of(new NewtonKrylov.Root(x, error));
            }
            if (!Double.isFinite(error)) {
                break;
            }
            stalled = error < lowest ? 0 : stalled + 1;
            lowest = Math.min(lowest, error);
            x = next(x, equations.precondition(residual));
        }
        return Optional.empty();
    }

    /** The point to try after x, from which the plain iteration would go to x − step. It is for a caller with its own loop. */
    public double[] next(double[] x, double[] step) {
        double[] aim = minus(x, step);
        if (lastStep.length > 0) {
            remember(minus(step, lastStep), minus(aim, lastAim));
        }
        lastStep = step;
        lastAim = aim;
        double[] move = minus(x, mix(step, aim));
        return plus(x, -Math.min(1, LONGEST_STEP / largest(move)), move);
    }

    private void remember(double[] stepChange, double[] aimChange) {
        double length = norm(stepChange);
        if (length == 0) {
            return;
        }
        for (int k = 0; k < stepChange.length; k++) {
            stepChange[k] /= length;
            aimChange[k] /= length;
        }
        int slot = remembered++ % MEMORY;
        stepChanges[slot] = stepChange;
        aimChanges[slot] = aimChange;
        for (int other = 0; other < Math.min(remembered, MEMORY); other++) {
            products[slot][other] = dot(stepChange, stepChanges[other]);
            products[other][slot] = products[slot][other];
        }
    }

    /** The combination of past aims whose combined step is shortest, by least squares. */
    private double[] mix(double[] step, double[] aim) {
        int size = Math.min(remembered, MEMORY);
        DMatrixRMaj normal = new DMatrixRMaj(size, size);
        DMatrixRMaj target = new DMatrixRMaj(size, 1);
        for (int row = 0; row < size; row++) {
            target.set(row, dot(stepChanges[row], step));
            for (int column = 0; column < size; column++) {
                normal.set(row, column, products[row][column] + (row == column ? RIDGE : 0));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(size, 1);
        if (size == 0 || !CommonOps_DDRM.solve(normal, target, weights)) {
            return aim;
        }
        double[] mixed = aim.clone();
        for (int past = 0; past < size; past++) {
            addTo(mixed, -weights.get(past), aimChanges[past]);
        }
        return mixed;
    }

    /** Solves f(x) = 0, for an f whose Jacobian is near enough to the identity that x − f(x) is a contraction. */
    public static NewtonKrylov.Root contract(
            UnaryOperator<double[]> residual, double[] start, double tolerance, String what) {
        NewtonKrylov.Equations equations = new NewtonKrylov.Equations() {
            @Override
            public double[] residual(double[] x) {
                return residual.apply(x);
            }

            @Override
            public double[] precondition(double[] errors) {
                return errors;
            }
        };
        try {
            return new Anderson().solve(equations, start, tolerance);
        } catch (SolverException failure) {
            throw new SolverException(
                    "No " + what + " were found: " + failure.getMessage() + ". Try parameters nearer the defaults.");
        }
    }
}
