package placesim.models.regional;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Incentive;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.core.regional.Shock;
import placesim.core.regional.Timing;
import placesim.equilibrium.regional.ExpectedPath;

/**
 * What the world outside the model gains, year by year, from the households and the money that a policy draws from it.
 * A household that leaves it frees a job for someone unemployed until wages adjust, and pays no more tax there. A tax on it
 * costs jobs there, as a tax on the modelled places does here. Without this, driving people out of a state would look like
 * a national gain, and outside money would look cheaper than a state's own.
 *
 * <p>The outside is taken to answer as the modelled places would. So they are given a few more households, or a small tax,
 * with no moves allowed, and each year's total gain is divided by that size. It enters the gains alone, and no agent sees it.
 */
final class OutsideResponse {
    private static final double SMALL_SHARE = 1e-4;
    private static final int MOST_YEARS = 100;
    private static final int YEARS_COMPARED = 5;

    /** A response is followed until it changes by less than this share of its peak. */
    private static final double SETTLED = 0.01;

    /** What a policy draws from outside. */
    enum Flow {
        HOUSEHOLDS,
        /** Dollars a year that outsiders pay for the policy, less what its incentives pay to owners there. */
        MONEY
    }

    /** The responses that have been followed so far. Scenarios that start from the same economy can share them. */
    static final class Known {
        private final Map<Flow, double[]> perUnit = new EnumMap<>(Flow.class);

        private synchronized double[] of(Flow flow, Function<Flow, double[]> follow) {
            return perUnit.computeIfAbsent(flow, follow);
        }
    }

    private final Economy economy;
    private final Known known;

    OutsideResponse(Economy economy, Known known) {
        this.known = known;
        this.economy = economy;
    }

    /** Each flow in one year. */
    static double[] drawn(YearMeans baseline, YearMeans policy) {
        Conditions before = baseline.conditions();
        Conditions after = policy.conditions();
        ToDoubleFunction<Conditions> money =
                now -> IntStream.range(0, now.economy().size())
                        .mapToDouble(place -> LedgerItem.policyCost(now, place)
                                - LedgerItem.LOCAL_INCENTIVES.value(now, place)
                                - now.get(Quantity.LUMP_SUM_PAID, place)
                                - now.get(Quantity.STATE_BALANCING_TAX, place)
                                - now.get(Quantity.STATE_SERVICE_CUT, place)
                                - Incentive.received(now, place))
                        .sum();
        return new double[] {
            unlessRounding(
                    after.total(Quantity.HOUSEHOLDS) - before.total(Quantity.HOUSEHOLDS),
                    before.total(Quantity.HOUSEHOLDS)),
            unlessRounding(money.applyAsDouble(after) - money.applyAsDouble(before), before.total(Quantity.INCOME))
        };
    }

    private static double unlessRounding(double change, double level) {
        return Math.abs(change) < 1e-11 * level ? 0 : change;
    }

    /** Dollars in one year, given what was {@link #drawn} in each year up to it. */
    double gain(double[][] drawn, int year) {
        double gain = 0;
        for (Flow flow : Flow.values()) {
            for (int then = 0; then <= year; then++) {
                gain += after(
                        flow,
                        year - then,
                        drawn[then][flow.ordinal()] - (then == 0 ? 0 : drawn[then - 1][flow.ordinal()]));
            }
        }
        return gain;
    }

    /** Dollars a year in the long run. */
    double atRest(double[] drawn) {
        return Arrays.stream(Flow.values())
                .mapToDouble(flow -> after(flow, MOST_YEARS, drawn[flow.ordinal()]))
                .sum();
    }

    private double after(Flow flow, int years, double size) {
        if (size == 0) {
            return 0;
        }
        double[] response = known.of(flow, this::follow);
        return size * response[Math.min(years, response.length - 1)];
    }

    private double[] follow(Flow flow) {
        Economy closed = economy.withMovesTimes(0);
        RegionalLayout layout = new RegionalLayout(closed);
        YearMeans start =
                YearMeans.ofNextYear(new ExpectedPath(closed, new Policy(List.of(), List.of()), false), closed);
        // The outside loses the households that the modelled places would gain, and pays the tax that they would pay.
        double size = SMALL_SHARE
                * (flow == Flow.MONEY
                        ? start.conditions().total(Quantity.INCOME)
                        : -start.conditions().total(Quantity.HOUSEHOLDS));
        double[] tax = {flow == Flow.MONEY ? size : 0};
        Shock transfer = new Shock(
                Shock.Kind.INCENTIVE,
                "a transfer",
                new int[] {0},
                Map.of(PolicyVariable.INCENTIVE, tax, PolicyVariable.TAXED_DOLLARS, tax),
                Map.of(),
                Timing.from(0));
        ExpectedPath with = new ExpectedPath(closed, new Policy(List.of(transfer), List.of()), false);
        with.multiplyHouseholds(flow == Flow.MONEY ? 1 : 1 + SMALL_SHARE);
        double[] response = new double[MOST_YEARS];
        double peak = 0;
        for (int year = 0; year < MOST_YEARS; year++) {
            double[][] rows = layout.blankRows();
            Gains.enter(layout, new boolean[closed.size()], start, YearMeans.ofNextYear(with, closed), 0, rows);
            response[year] = Arrays.stream(rows[layout.row(GainGroup.TOTAL)]).sum() / size;
            peak = Math.max(peak, Math.abs(response[year]));
            if (year >= 2 * YEARS_COMPARED
                    && Math.abs(response[year] - response[year - YEARS_COMPARED]) <= SETTLED * peak) {
                return Arrays.copyOf(response, year + 1);
            }
        }
        return response;
    }
}
