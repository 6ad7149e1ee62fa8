package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.BENEFIT_RATE;
import static placesim.core.regional.Parameter.BUILDING_RATE;
import static placesim.core.regional.Parameter.COMMUTING_DISPERSION;
import static placesim.core.regional.Parameter.DISCOURAGEMENT;
import static placesim.core.regional.Parameter.JOB_REVIEW_RATE;
import static placesim.core.regional.Parameter.LEISURE_DISPERSION;
import static placesim.core.regional.Parameter.MOVE_RATE;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Parameter.RENT_SPEED;
import static placesim.core.regional.Parameter.TASTE_DISPERSION;
import static placesim.core.regional.Parameter.WAGE_SPEED;
import static placesim.core.regional.Quantity.LABOR_FORCE;
import static placesim.core.regional.Quantity.RENT_INDEX;
import static placesim.core.regional.Quantity.WAGE_INDEX;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import placesim.core.Logs;
import placesim.core.SolverException;
import placesim.core.engine.Draws;
import placesim.core.engine.ThreadPool;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Observer;
import placesim.core.regional.Parameter;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Shock;
import placesim.core.regional.Timing;

/**
 * Slows any adjustment for which a month is too long a step. A market that answers a gap so fast that it overshoots
 * swings ever wider, which says nothing about the economy. No speed enters the long run, so that stays as it is.
 *
 * <p>Each loop of feedback has a gain, which is about 1 where it begins to swing. Where all are well below that, nothing
 * is changed. Otherwise the starting economy is given a tiny push. If the swings that follow do not die out, the speed
 * with the largest gain is halved until they die out quickly.
 *
 * @param economy with the speeds that both sides then use
 * @param slowed those that were changed; {@code move_rate} stands for all moves
 */
public record StableSpeeds(Economy economy, List<Parameter> slowed) {
    private static final double SURELY_STABLE = 0.4;
    private static final double PUSH = 1e-5;
    private static final int WINDOW_MONTHS = 120;

    /** Swings below this share of the first window's are rounding. */
    private static final double FADED = 1e-5;

    public static StableSpeeds of(Economy asked) {
        Economy economy = asked;
        Set<Parameter> slowed = EnumSet.noneOf(Parameter.class);
        for (Map.Entry<Parameter, Double> loop = fastest(economy);
                loop.getValue() > SURELY_STABLE && swings(economy, slowed.isEmpty() ? 0.99 : 0.25);
                loop = fastest(economy)) {
            Parameter speed = loop.getKey();
            slowed.add(speed);
            economy = speed == MOVE_RATE
                    ? economy.withMovesTimes(0.5)
                    : economy.with(economy.parameters()
                            .with(speed, Math.max(speed.range().low(), economy.get(speed) / 2)));
            if (economy.get(speed) == speed.range().low()) {
                break;
            }
        }
        return new StableSpeeds(economy, List.copyOf(slowed));
    }

    /** The speed whose loop has the largest gain in any place. */
    private static Map.Entry<Parameter, Double> fastest(Economy economy) {
        Production production = Production.of(economy, new Stocks(economy), ThreadPool.SERIAL);
        double rentStep = Logs.monthlyStep(economy.get(RENT_SPEED));
        double buildingStep = Logs.monthlyStep(economy.get(BUILDING_RATE));
        double choosing = 1 / economy.get(COMMUTING_DISPERSION)
                + (1 - economy.get(PARTICIPATION_RATE))
                        * Math.max(1, economy.get(DISCOURAGEMENT))
                        / economy.get(LEISURE_DISPERSION);
        Map<Parameter, Double> gains = new EnumMap<>(Parameter.class);
        gains.put(JOB_REVIEW_RATE, economy.get(JOB_REVIEW_RATE) / 12 * choosing * (1 - economy.get(BENEFIT_RATE)) / 2);
        for (int n = 0; n < economy.size(); n++) {
            double moveRate = economy.migration().total(n) / economy.households(n);
            gains.merge(
                    WAGE_SPEED,
                    economy.get(WAGE_SPEED)
                            * Math.max(
                                    production.elasticities(n).wage() / 5, 1 / (12.5 - 12 * economy.get(BENEFIT_RATE))),
                    Math::max);
            gains.merge(MOVE_RATE, moveRate / 12 * (1 / economy.get(TASTE_DISPERSION) + choosing) / 3, Math::max);
            gains.merge(
                    rentStep > buildingStep ? RENT_SPEED : BUILDING_RATE,
                    economy.housingElasticity(n) * rentStep * buildingStep / (rentStep + buildingStep),
                    Math::max);
        }
        return Collections.max(gains.entrySet(), Map.Entry.comparingByValue());
    }

    /** Whether the back and forth of the third decade after a push is over some share of the second's, or above the first's. */
    private static boolean swings(Economy economy, double share) {
        int[] places = IntStream.range(0, economy.size()).toArray();
        double[] push = economy.byPlace(n -> PUSH * (Draws.uniform(1, n) - 0.5));
        Shock shock = new Shock(
                Shock.Kind.PRODUCTIVITY,
                "a push",
                places,
                Map.of(
                        PolicyVariable.PRODUCTIVITY_CHANGE,
                        push,
                        PolicyVariable.AMENITY_CHANGE,
                        push,
                        PolicyVariable.HOUSING_DEMAND_CHANGE,
                        push),
                Map.of(),
                Timing.from(0).lasting(1));
        ExpectedPath path = new ExpectedPath(economy, new Policy(List.of(), List.of(shock)), true);
        try {
            double first = backAndForth(path);
            double second = backAndForth(path);
            double third = backAndForth(path);
            return third > FADED * first && (third > share * second || third > first);
        } catch (SolverException brokeDown) {
            return true;
        }
    }

    /** Over one window: the distance that wages, rents and labor forces travel, less the distance between their ends, in logs. */
    private static double backAndForth(ExpectedPath path) {
        List<double[]> months = new ArrayList<>();
        Observer keeper = new Observer() {
            @Override
            public void month(Conditions now) {
                months.add(Stream.of(WAGE_INDEX, RENT_INDEX, LABOR_FORCE)
                        .flatMapToDouble(quantity ->
                                Arrays.stream(now.economy().byPlace(n -> Logs.log(now.get(quantity, n)))))
                        .toArray());
            }

            @Override
            public void yearEnd(Conditions now) {}
        };
        while (months.size() < WINDOW_MONTHS) {
            path.runYear(keeper);
        }
        return IntStream.range(1, WINDOW_MONTHS)
                        .mapToDouble(month -> distance(months.get(month - 1), months.get(month)))
                        .sum()
                - distance(months.get(0), months.get(WINDOW_MONTHS - 1));
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Math.abs(a[k] - b[k]))
                .sum();
    }
}
