package placesim.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import placesim.core.SolverException;

class NewtonKrylovTest {
    private static NewtonKrylov solver(UnaryOperator<double[]> system) {
        return new NewtonKrylov(new NewtonKrylov.Equations() {
            @Override
            public double[] residual(double[] x) {
                return system.apply(x);
            }

            @Override
            public double[] precondition(double[] residual) {
                return residual.clone();
            }
        });
    }

    @Property(tries = 20, seed = "7")
    void findsAPlantedRoot(@ForAll long seed) {
        double[] root = new SplittableRandom(seed).doubles(60, -1, 1).toArray();
        UnaryOperator<double[]> coupled = x -> IntStream.range(0, 60)
                .mapToDouble(k -> Math.exp(x[k]) + 2 * x[k] - x[(k + 1) % 60])
                .toArray();
        double[] target = coupled.apply(root);
        NewtonKrylov.Root found = solver(x -> {
                    double[] f = coupled.apply(x);
                    Arrays.setAll(f, k -> f[k] - target[k]);
                    return f;
                })
                .solve(new double[60], 1e-12);
        assertThat(found.x()).containsExactly(root, within(1e-11));
    }

    @Test
    void failsAloudWithoutARoot() {
        assertThatThrownBy(() -> solver(x -> new double[] {x[0] * x[0] + 1}).solve(new double[] {0.3}, 1e-12))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("residual");
    }
}
