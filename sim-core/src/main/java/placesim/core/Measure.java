package placesim.core;

/**
 * Something that a model reports for each place and year.
 *
 * @param key its name in the result files
 * @param label its name on a page
 * @param additive whether an area's value is the sum over its places; otherwise it is their weighted mean
 */
public record Measure(String key, String label, Unit unit, boolean additive) {
    /** How a value is to be read. */
    public enum Unit {
        COUNT,
        DOLLARS,
        /** A fraction: 0.05 is 5%. */
        SHARE,
        /** A level whose changes are read in percent. */
        INDEX
    }
}
