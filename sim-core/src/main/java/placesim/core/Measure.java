package placesim.core;

import java.util.ArrayList;
import java.util.List;

/**
 * Something that a model records for each place and year. A measure with dimensions, such as jobs by industry, is one
 * of these for each category: they share a key, and differ in their categories.
 *
 * @param key its name in the result files
 * @param label its name on a page
 * @param additive whether an area's value is the sum over its places; otherwise it is their weighted mean
 * @param categories one for each of its dimensions; usually none
 */
public record Measure(String key, String label, Unit unit, boolean additive, List<Category> categories) {
    public Measure(String key, String label, Unit unit, boolean additive) {
        this(key, label, unit, additive, List.of());
    }

    /** How a value is to be read. */
    public enum Unit {
        COUNT,
        DOLLARS,
        /** A fraction: 0.05 is 5%. */
        SHARE,
        /** A level whose changes are read in percent. */
        INDEX
    }

    /** One value of a dimension: the industry {@code metals}, say, or the group {@code landowners}. */
    public record Category(String dimension, String key) {}

    /** The part of this measure that falls in one category. */
    public Measure in(String dimension, String category, String partLabel) {
        List<Category> more = new ArrayList<>(categories);
        more.add(new Category(dimension, category));
        return new Measure(key, partLabel, unit, additive, List.copyOf(more));
    }

    /** Its key and its categories, which tell it from every other: {@code employment}, or {@code jobs:metals}. */
    public String id() {
        String id = key;
        for (Category category : categories) {
            id = id + ":" + category.key();
        }
        return id;
    }
}
