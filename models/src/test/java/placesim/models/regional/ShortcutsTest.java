package placesim.models.regional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.equilibrium.IncompleteLu;
import placesim.equilibrium.regional.LongRun;
import placesim.equilibrium.regional.StartingJacobian;
import placesim.models.Fixtures;
import placesim.scenarios.Scenario;
import placesim.scenarios.model.YearFrame;

/** What makes theory quicker changes none of its figures. */
class ShortcutsTest {
    private static RegionalStudy study(String... settings) {
        return (RegionalStudy) Scenario.read(Fixtures.EXAMPLES.resolve("base-closure.yaml"), List.of(settings))
                .study();
    }

    @ParameterizedTest
    @ValueSource(strings = {"geography.keep=[SD, NE]", "geography={places: {grid: {width: 15, height: 15}}}"})
    void theStartingJacobianUndoesASmallStepAndLeadsToTheSameLongRun(String geography) {
        Economy economy = study("economy=plain", "shocks=[]", geography).economy();
        IncompleteLu factors = StartingJacobian.factorise(economy);
        double[] step = new double[3 * economy.size() + 2];
        step[3 * 40] = 1e-5;
        double[] undone = factors.solve(new LongRun(economy, new PolicyValues(economy.size())).residual(step));
        assertThat(undone).containsExactly(step, within(2e-6));

        PolicyValues plant = new PolicyValues(economy.size());
        plant.add(PolicyVariable.PRODUCTIVITY_CHANGE, 40, 0.1);
        Conditions steered = new LongRun(economy, plant).solveWith(factors).conditions();
        Conditions plain = new LongRun(economy, plant).solve().conditions();
        assertThat(steered.get(Quantity.WAGE_INDEX, 40)).isGreaterThan(1.001);
        assertThat(steered.column(Quantity.WAGE_INDEX))
                .containsExactly(plain.column(Quantity.WAGE_INDEX), within(1e-10));
    }

    /** With fewer than a thousand places, the work of a month would stay on one thread. */
    @Test
    void theThreadsChangeNoBitOfThePath() {
        RegionalStudy study = study("years=1", "shocks.0.year=2025", "geography.keep={near: 46103, within_km: 1200}");
        assertThat(study.economy().size()).isGreaterThan(1_000);
        YearFrame alone = study.expectedPath(ThreadPool.SERIAL).get(0);
        try (ThreadPool pool = new ThreadPool(3)) {
            assertThat(Arrays.deepEquals(study.expectedPath(pool).get(0).policy(), alone.policy()))
                    .isTrue();
        }
    }
}
