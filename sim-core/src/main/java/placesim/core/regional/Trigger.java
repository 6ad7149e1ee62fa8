package placesim.core.regional;

/**
 * A line on a measure of some places. It is read at the end of each year, and acts from the next 1 January.
 *
 * @param above whether the measure must be above the line, or else below it
 * @param years how many year ends in a row it must be there
 */
public record Trigger(int[] places, RegionalMeasure measure, boolean above, double line, int years) {
    public boolean isMet(Conditions conditions) {
        double sum = 0;
        double weights = 0;
        for (int place : places) {
            double weight = measure.weight(conditions.economy(), place);
            sum += weight * measure.value(conditions, place);
            weights += weight;
        }
        double value = measure.measure().additive() ? sum : sum / weights;
        return above ? value > line : value < line;
    }
}
