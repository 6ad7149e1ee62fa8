package placesim.equilibrium.regional;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import placesim.core.Logs;
import placesim.core.SolverException;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Observer;
import placesim.core.regional.Parameter;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;

/**
 * Where an expected path ends: the long run that it reaches, and how closely.
 *
 * @param gap the path's largest remaining distance from the long run, as a share of its largest departure from the start
 * @param years how far the path was followed
 * @param closing whether the gap was still shrinking there
 * @param swings whether the path kept turning back once the policy had stopped changing
 * @param other another steady state under the same policy, where one was found
 */
public record PathLimit(
        LongRun.Solution longRun,
        double gap,
        int years,
        boolean closing,
        boolean swings,
        Optional<LongRun.Solution> other) {
    /** The path is followed until the gap is this small. */
    public static final double CLOSE_ENOUGH = 0.02;

    private static final int MOST_EXTRA_YEARS = 300;
    private static final int YEARS_BETWEEN_LOOKS = 10;

    /** Departures smaller than this, in logs, are rounding. */
    private static final double ROUNDING = 1e-9;

    /** The largest log distance between two states, over places and over households, jobs, wages and rents. */
    private static double distance(Conditions a, Conditions b) {
        double largest = 0;
        for (int n = 0; n < a.economy().size(); n++) {
            largest = Math.max(largest, Math.abs(Logs.log(a.employment(n) / b.employment(n))));
            for (Quantity quantity : List.of(Quantity.HOUSEHOLDS, Quantity.WAGE_INDEX, Quantity.RENT_INDEX)) {
                largest = Math.max(largest, Math.abs(Logs.log(a.get(quantity, n) / b.get(quantity, n))));
            }
        }
        return largest;
    }

    /** Follows a path for the {@code years} of the run under one observer's eye, and then on to its end under another's. */
    public static PathLimit follow(ExpectedPath path, int years, Observer ofRun, Observer afterwards) {
        Economy economy = path.economy();
        Conditions start = new ExpectedPath(economy, new Policy(List.of(), List.of()), false).atStart();
        Swings swings = new Swings();
        double peak = ROUNDING;
        while (path.yearsRun() < years) {
            path.runYear(ofRun);
            swings.note(path);
            peak = Math.max(peak, distance(path.conditions(), start));
        }
        double lastDistance = Double.POSITIVE_INFINITY;
        LongRun.Solution longRun = null;
        while (true) {
            boolean last = path.yearsRun() >= years + MOST_EXTRA_YEARS;
            if (path.isPolicySettled() || last) {
                longRun = solve(path, longRun, last);
            }
            if (longRun != null) {
                peak = Math.max(peak, distance(longRun.conditions(), start));
                double distance = distance(path.conditions(), longRun.conditions());
                if (last || (distance <= CLOSE_ENOUGH * peak && path.isPolicySettled())) {
                    countPlantStaff(path, longRun.conditions());
                    return new PathLimit(
                            longRun,
                            distance / peak,
                            path.yearsRun(),
                            distance < lastDistance,
                            swings.keepOn(),
                            other(path, longRun));
                }
                lastDistance = distance;
            }
            for (int year = 0; year < YEARS_BETWEEN_LOOKS; year++) {
                path.runYear(afterwards);
                swings.note(path);
                peak = Math.max(peak, distance(path.conditions(), start));
            }
        }
    }

    /** The long run near the path's present state. Near a threshold there may be none until the path has moved on. */
    private static LongRun.@Nullable Solution solve(ExpectedPath path, LongRun.@Nullable Solution known, boolean last) {
        boolean unique = !hasThreshold(path.economy());
        if (known != null && unique && known.conditions().policyValues().sameAs(path.policyValues())) {
            return known;
        }
        try {
            return new LongRun(path.economy(), path.policyValues(), path.pool()).solveFrom(path.conditions());
        } catch (SolverException failure) {
            if (unique) {
                // A path that has strayed is a poor place to start from.
                return new LongRun(path.economy(), path.policyValues(), path.pool()).solve();
            }
            if (last) {
                throw failure;
            }
            return null;
        }
    }

    private static boolean hasThreshold(Economy economy) {
        return economy.parameters().get(Parameter.THRESHOLD_GAIN) > 0;
    }

    /** Who holds a plant's jobs is a matter of flows, which the long run lacks, so it takes the path's last share. */
    private static void countPlantStaff(ExpectedPath path, Conditions longRun) {
        for (int i = 0; i < path.economy().size(); i++) {
            double jobs = path.conditions().plantJobs(i);
            double share = jobs > 0 ? path.conditions().get(Quantity.PLANT_JOBS_LOCAL, i) / jobs : 0;
            longRun.set(Quantity.PLANT_JOBS_LOCAL, i, share * longRun.plantJobs(i));
        }
    }

    /** Looks for a second steady state, from the shocked places all below the threshold and all above it. */
    private static Optional<LongRun.Solution> other(ExpectedPath path, LongRun.Solution reached) {
        Economy economy = path.economy();
        if (!hasThreshold(economy)) {
            return Optional.empty();
        }
        Economy smooth = economy.with(economy.parameters().with(Parameter.THRESHOLD_GAIN, 0));
        for (double gain : new double[] {0, economy.parameters().get(Parameter.THRESHOLD_GAIN)}) {
            PolicyValues pinned = path.policyValues();
            path.shockedPlaces().forEach(place -> pinned.add(PolicyVariable.PRODUCTIVITY_CHANGE, place, gain));
            try {
                Conditions near = new LongRun(smooth, pinned).solve().conditions();
                LongRun.Solution found = new LongRun(economy, path.policyValues(), path.pool()).solveFrom(near);
                if (distance(found.conditions(), reached.conditions()) > 1e-6) {
                    return Optional.of(found);
                }
            } catch (SolverException noneThere) {
                // No steady state lies on that side of the threshold.
            }
        }
        return Optional.empty();
    }
}
