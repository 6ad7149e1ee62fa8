package placesim.core.industries;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A country's industries and what they buy from one another. Industries are numbered in the order of their rows. */
public final class IndustryTable {
    private final List<Industry> industries;
    private final double[][] purchases;

    /** Takes a[supplier][buyer], the dollars of the supplier's product in a dollar of the buyer's. */
    public IndustryTable(List<Industry> industries, double[][] purchases) {
        this.industries = List.copyOf(industries);
        this.purchases = Arrays.stream(purchases).map(double[]::clone).toArray(double[][]::new);
        if (purchases.length != size() || Arrays.stream(purchases).anyMatch(row -> row.length != purchases.length)) {
            throw new IllegalArgumentException("purchases must have a row and a column for each industry");
        }
    }

    public int size() {
        return industries.size();
    }

    public List<Industry> industries() {
        return industries;
    }

    public Industry industry(int industry) {
        return industries.get(industry);
    }

    public List<String> keys() {
        return industries.stream().map(Industry::key).toList();
    }

    /** The industry with exactly this key, or -1. */
    public int indexOf(String key) {
        return keys().indexOf(key);
    }

    /** a[r,s]: dollars of the supplier's product in a dollar of the buyer's. */
    public double purchases(int supplier, int buyer) {
        return purchases[supplier][buyer];
    }

    /** The return to capital in a dollar of output: what is left after pay and purchases. */
    public double capitalShare(int industry) {
        return 1
                - industry(industry).laborShare()
                - Arrays.stream(column(industry)).sum();
    }

    /** The technology of an industry's average producer. */
    public Technology technology(int industry) {
        return new Technology(industry, industry(industry).laborShare(), 1, column(industry));
    }

    private double[] column(int buyer) {
        return IntStream.range(0, size())
                .mapToDouble(supplier -> purchases[supplier][buyer])
                .toArray();
    }

    /** One figure of each industry. */
    public double[] byIndustry(ToDoubleFunction<Industry> figure) {
        return IntStream.range(0, size())
                .mapToObj(this::industry)
                .mapToDouble(figure)
                .toArray();
    }
}
