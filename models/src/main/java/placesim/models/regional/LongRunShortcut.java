package placesim.models.regional;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import placesim.core.SolverException;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Parameter;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyCalendar;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.Shock;
import placesim.core.regional.Timing;
import placesim.core.regional.TwoSectors;
import placesim.equilibrium.IncompleteLu;
import placesim.equilibrium.regional.LongRun;
import placesim.equilibrium.regional.StartingJacobian;
import placesim.scenarios.model.Findings;
import placesim.scenarios.model.HeadlineApproximation;
import placesim.scenarios.model.History;
import placesim.scenarios.model.Study;
import placesim.scenarios.model.YearFrame;

/**
 * The long run of a lasting policy, without the path to it. With two sectors, the starting economy's Jacobian is
 * factorised once, and then steers Newton's method for every variant with the same places. Each is still solved on its own equations, to the usual residual.
 */
final class LongRunShortcut implements HeadlineApproximation {
    private final Economy economy;
    private final OutsideResponse outside;
    private @Nullable IncompleteLu factors;

    LongRunShortcut(Economy economy, OutsideResponse outside) {
        this.outside = outside;
        this.economy = economy;
    }

    /** Triggers and thresholds make the long run depend on the path, and a policy that ends leaves nothing in it. */
    static boolean suits(RegionalStudy study) {
        Policy policy = study.policy();
        return study.economy().get(Parameter.THRESHOLD_GAIN) == 0
                && !policy.shocks().isEmpty()
                && timings(policy).allMatch(timing -> timing.startWhen() == null && timing.stopWhen() == null)
                && policy.shocks().stream()
                        .map(Shock::timing)
                        .allMatch(timing -> timing.end() == Timing.NEVER
                                && timing.duration() == Timing.NEVER
                                && timing.yearly().size() == 1);
    }

    private static Stream<Timing> timings(Policy policy) {
        return policy.all().map(Shock::timing);
    }

    @Override
    public Set<String> headlines() {
        return GainsReport.LONG_RUN_HEADLINES;
    }

    @Override
    public Optional<Findings> appraise(Study variant, boolean oneOfMany) {
        if (!(variant instanceof RegionalStudy study) || !suits(study)) {
            return Optional.empty();
        }
        YearFrame frame;
        try {
            frame = new RegionalSolver(study, ThreadPool.SERIAL)
                    .frameAtRest(solve(study, false, oneOfMany), solve(study, true, oneOfMany), outside);
        } catch (SolverException tooFarFromTheStart) {
            return Optional.empty();
        }
        Findings findings = new Findings();
        GainsReport.tellLongRun(History.of(study.layout(), List.of(frame)), study, findings);
        return Optional.of(findings);
    }

    private Conditions solve(RegionalStudy study, boolean withShocks, boolean oneOfMany) {
        int settled = 1
                + timings(study.policy())
                        .mapToInt(timing -> timing.lastChange(timing.start()))
                        .max()
                        .orElse(0);
        PolicyValues policyValues =
                new PolicyCalendar(study.policy(), withShocks, economy.size()).policyValues(settled);
        LongRun longRun = new LongRun(study.economy(), policyValues);
        boolean factorised = oneOfMany && economy.sectors() instanceof TwoSectors;
        return (factorised ? longRun.solveWith(factors()) : longRun.solve()).conditions();
    }

    private synchronized IncompleteLu factors() {
        if (factors == null) {
            factors = StartingJacobian.factorise(economy);
        }
        return factors;
    }
}
