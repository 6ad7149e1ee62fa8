package placesim.models.regional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import placesim.core.regional.Economy;
import placesim.core.regional.Government;
import placesim.core.regional.Parameter;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Shock;
import placesim.core.regional.Timing;
import placesim.models.regional.industries.IndustryChoice;

/**
 * A shock as it was written, before its size is shared among its places. That needs the starting economy, which in turn
 * needs the bases that the closures name.
 *
 * @param source where it stands, for messages
 * @param size in the kind's unit; for a closure given by {@code share}, that share
 * @param byShare whether the size is a share of each place's military jobs
 * @param byValue whether a property tax's size is a share of the value of homes, and not of their rent
 * @param policyValues each policy variable that it moves, and by what multiple of the size
 * @param budget the present cost that its size is to be found for; the size is then a first guess
 */
record ShockPlan(
        String source,
        ShockKind kind,
        int[] places,
        double size,
        boolean byShare,
        boolean byValue,
        Map<PolicyVariable, Double> policyValues,
        Timing timing,
        Optional<Incentive> incentive,
        Employer employer,
        Deal deal,
        OptionalDouble budget) {
    /**
     * What a shock says of the employer that it acts on, where there are industries.
     *
     * @param wage a plant's starting pay, dollars a year; NaN for its industry's
     * @param civilianJobs a base's; NaN for the usual number
     */
    record Employer(Optional<IndustryChoice> industry, double wage, double localSales, double civilianJobs) {}

    /**
     * What a plant is paid to come.
     *
     * @param dollars a year
     * @param butFor the chance that it would not have come otherwise
     */
    record Incentive(double dollars, int years, Map<PolicyVariable, Double> policyValues, double butFor) {}

    /** The largest size that it ever has. */
    double peak() {
        return size * Collections.max(timing.yearly());
    }

    /** The same shock at a multiple of 1 in some places, and with a size for each year. */
    ShockPlan following(int[] where, Timing series) {
        return new ShockPlan(
                source, kind, where, 1, false, byValue, policyValues, series, incentive, employer, deal, budget);
    }

    ShockPlan withSize(double changed) {
        return new ShockPlan(
                source,
                kind,
                places,
                changed,
                byShare,
                byValue,
                policyValues,
                timing,
                incentive,
                employer,
                deal,
                budget);
    }

    /** The chance that a plant would not have come without its incentives, if it has any. */
    Optional<Double> butFor() {
        return deal.payments().isEmpty() ? incentive.map(Incentive::butFor) : Optional.of(deal.butFor());
    }

    boolean costsAState() {
        return policyValues.keySet().stream().anyMatch(PolicyVariable::isStateFinancing)
                || policyValues.containsKey(PolicyVariable.STATE_TAX_CHANGE)
                || incentive
                        .filter(terms -> terms.policyValues().containsKey(PolicyVariable.STATE_INCENTIVE))
                        .isPresent()
                || deal.payments().stream().anyMatch(payment -> payment.payer() == Government.STATE);
    }

    String where(Economy economy) {
        return economy.data(places[0]).place().label()
                + (places.length > 1 ? " and " + (places.length - 1) + " more" : "");
    }

    /** The shock itself, and then any incentive and investment that go with it. */
    List<Shock> shocks(Economy economy, ShockSectors sectors) {
        String where = where(economy);
        double[] sizes = sizes(economy, sectors);
        List<Shock> shocks = new ArrayList<>();
        Map<PolicyVariable, double[]> amounts = scaled(policyValues, sizes);
        double civilians = civilianJobs(economy, sectors);
        if (civilians > 0) {
            double military = Arrays.stream(sizes).sum();
            amounts.putAll(scaled(
                    Map.of(PolicyVariable.CIVILIAN_CUT, 1.0),
                    military > 0
                            ? Arrays.stream(sizes)
                                    .map(jobs -> civilians * jobs / military)
                                    .toArray()
                            : share(civilians, economy::households)));
        }
        shocks.add(new Shock(
                Shock.Kind.valueOf(kind.name()),
                kind.label() + " in " + where,
                places,
                amounts,
                sectors.of(this, economy),
                timing));
        incentive.ifPresent(terms -> shocks.add(new Shock(
                Shock.Kind.INCENTIVE,
                "incentive in " + where,
                places,
                scaled(terms.policyValues(), share(terms.dollars(), economy::households)),
                Map.of(),
                timing.lasting(12 * terms.years()))));
        shocks.addAll(deal.shocks(this, economy, sectors));
        return shocks;
    }

    /** A base's civilian jobs that go when the shock is at its full size. */
    double civilianJobs(Economy economy, ShockSectors sectors) {
        if (kind != ShockKind.BASE_CLOSURE) {
            return 0;
        }
        return Double.isNaN(employer.civilianJobs())
                ? economy.get(Parameter.CIVILIAN_STAFF)
                        * Arrays.stream(sizes(economy, sectors)).sum()
                : employer.civilianJobs() / Math.max(1e-9, Collections.max(timing.yearly()));
    }

    double[] sizes(Economy economy, ShockSectors sectors) {
        if (byShare) {
            return each(place -> size * economy.military(place));
        }
        return switch (kind) {
            case BASE_CLOSURE -> share(size, economy::military);
            case PLANT_CLOSING -> share(size, place -> sectors.jobsToClose(this, economy, place));
            case HOUSING_REFORM -> each(place -> size - economy.housingElasticity(place));
            default -> kind.isShared() ? share(size, economy::households) : each(place -> size);
        };
    }

    /** Splits a total among the places, in proportion to a weight, or evenly if none has any. */
    double[] share(double total, IntToDoubleFunction weight) {
        double sum = Arrays.stream(each(weight)).sum();
        return each(place -> sum > 0 ? total * (weight.applyAsDouble(place) / sum) : total / places.length);
    }

    double[] each(IntToDoubleFunction value) {
        return Arrays.stream(places).mapToDouble(value).toArray();
    }

    private static Map<PolicyVariable, double[]> scaled(Map<PolicyVariable, Double> multiples, double[] sizes) {
        Map<PolicyVariable, double[]> amounts = new EnumMap<>(PolicyVariable.class);
        multiples.forEach((variable, multiple) -> amounts.put(
                variable, Arrays.stream(sizes).map(size -> multiple * size).toArray()));
        return amounts;
    }
}
