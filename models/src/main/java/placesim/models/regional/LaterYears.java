package placesim.models.regional;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The present value of the years after the run, by theory: those on the way to the long run one by one, and then the long
 * run for ever. Without discounting, a gain that lasts has no finite value, and is then unknown.
 */
final class LaterYears {
    private final RegionalStudy study;
    private final RegionalLayout layout;
    private final boolean[] shocked;
    /** What the policy has drawn from outside, in every year so far. */
    private double[][] drawnIn = new double[0][];

    private int years;
    private double local;
    private double national;
    private double cost;

    LaterYears(RegionalStudy study, RegionalLayout layout) {
        this.study = study;
        this.layout = layout;
        shocked = study.policy().shocked(study.economy().size());
    }

    /** How many have been added one by one. */
    int years() {
        return years;
    }

    /** Notes the next year, of the run or after it, and returns what the world outside gains in it. */
    double outsideGain(YearMeans baseline, YearMeans policy) {
        drawnIn = Arrays.copyOf(drawnIn, drawnIn.length + 1);
        drawnIn[drawnIn.length - 1] = OutsideResponse.drawn(baseline, policy);
        return study.outside().gain(drawnIn, drawnIn.length - 1);
    }

    void addYear(YearMeans baseline, YearMeans policy) {
        add(
                baseline,
                policy,
                outsideGain(baseline, policy),
                study.appraisal().discountFactor(study.span().years() + years++));
    }

    void addLongRun(YearMeans baseline, YearMeans policy) {
        double rate = study.appraisal().discountRate();
        add(
                baseline,
                policy,
                study.outside().atRest(OutsideResponse.drawn(baseline, policy)),
                rate > 0
                        ? study.appraisal().discountFactor(study.span().years() + years) * (1 + rate) / rate
                        : Double.NaN);
    }

    private void add(YearMeans baseline, YearMeans policy, double outside, double weight) {
        double[][] rows = layout.blankRows();
        Gains.enter(layout, shocked, baseline, policy, outside, rows);
        double[] total = rows[layout.row(GainGroup.TOTAL)];
        DoubleUnaryOperator worth = dollars -> dollars == 0 ? 0 : weight * dollars;
        for (int place = 0; place < shocked.length; place++) {
            PlaceYear year = new PlaceYear(baseline.conditions(), policy.conditions(), place);
            national += worth.applyAsDouble(total[place]);
            cost += worth.applyAsDouble(
                    year.of(now -> LedgerItem.policyCost(now, year.place())).difference());
            if (shocked[place]) {
                local += worth.applyAsDouble(GainGroup.LOCAL.stream()
                        .mapToDouble(group -> rows[layout.row(group)][year.place()])
                        .sum());
            }
        }
    }

    /** The gain of the shocked places' households and landowners. */
    double local() {
        return local;
    }

    double national() {
        return national;
    }

    double cost() {
        return cost;
    }
}
