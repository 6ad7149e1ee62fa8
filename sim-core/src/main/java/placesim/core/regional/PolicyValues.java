package placesim.core.regional;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import placesim.core.Vectors;

/** The policy in force at one moment: every {@link PolicyVariable} in every place, and in the sectors that shocks name. */
public final class PolicyValues {
    /** Null for a variable that nothing has moved. */
    private final double[] @Nullable [] columns = new double[PolicyVariable.values().length][];

    /** By variable, sector and place, as far as the last sector that a shock has named. */
    private final double[][][] bySector = new double[PolicyVariable.values().length][0][];

    private final int places;
    private final double[] zeros;

    public PolicyValues(int places) {
        this.places = places;
        zeros = new double[places];
    }

    /** Of jobs or dollars, the place's total. Of a rate, the part that holds in all its sectors. */
    public double get(PolicyVariable variable, int place) {
        double[] column = columns[variable.ordinal()];
        return column == null ? 0 : column[place];
    }

    /** What falls on one sector by name. */
    public double get(PolicyVariable variable, int sector, int place) {
        double[][] sectors = bySector[variable.ordinal()];
        return sector < sectors.length ? sectors[sector][place] : 0;
    }

    /** {@link #get(PolicyVariable, int)} for every place. It must not be changed. */
    public double[] column(PolicyVariable variable) {
        double[] column = columns[variable.ordinal()];
        return column == null ? zeros : column;
    }

    /** {@link #get(PolicyVariable, int, int)} for every place. It must not be changed. */
    public double[] column(PolicyVariable variable, int sector) {
        double[][] sectors = bySector[variable.ordinal()];
        return sector < sectors.length ? sectors[sector] : zeros;
    }

    /** {@link #rate} for every place. It must not be changed. */
    public double[] rates(PolicyVariable variable, int sector) {
        if (!uses(variable)) {
            return zeros;
        }
        double[] rates = new double[places];
        Arrays.setAll(rates, place -> rate(variable, sector, place));
        return rates;
    }

    /** A rate in one sector: the part that holds in all of them, with the part that names it. */
    public double rate(PolicyVariable variable, int sector, int place) {
        return variable.combine(get(variable, place), get(variable, sector, place));
    }

    /** Adds a share of another moment's totals by place, for a mean over time. */
    void addTotals(PolicyValues other, double share) {
        for (int variable = 0; variable < columns.length; variable++) {
            double[] column = other.columns[variable];
            if (column != null) {
                double[] sums = Objects.requireNonNullElseGet(columns[variable], () -> new double[places]);
                Vectors.addTo(sums, share, column);
                columns[variable] = sums;
            }
        }
    }

    /** Whether the variable is moved anywhere. */
    public boolean uses(PolicyVariable variable) {
        return columns[variable.ordinal()] != null || bySector[variable.ordinal()].length > 0;
    }

    /** Lays a shock over these values, at a fraction of its full size. */
    public void apply(Shock shock, double strength) {
        shock.amounts().forEach((variable, amounts) -> {
            boolean inAllSectors = shock.sectors().isEmpty() || !variable.isRate();
            for (int k = 0; inAllSectors && k < amounts.length; k++) {
                add(variable, shock.places()[k], strength * amounts[k]);
            }
            shock.sectors().forEach((sector, multiples) -> {
                double[] column = sectorColumn(variable, sector);
                for (int k = 0; k < amounts.length; k++) {
                    int place = shock.places()[k];
                    column[place] = variable.combine(column[place], strength * amounts[k] * multiples[k]);
                }
            });
        });
    }

    public void add(PolicyVariable variable, int place, double amount) {
        if (amount == 0) {
            return;
        }
        if (columns[variable.ordinal()] == null) {
            columns[variable.ordinal()] = new double[places];
        }
        columns[variable.ordinal()][place] = variable.combine(get(variable, place), amount);
    }

    public boolean sameAs(PolicyValues other) {
        return Arrays.deepEquals(columns, other.columns) && Arrays.deepEquals(bySector, other.bySector);
    }

    private double[] sectorColumn(PolicyVariable variable, int sector) {
        double[][] sectors = bySector[variable.ordinal()];
        if (sector >= sectors.length) {
            int known = sectors.length;
            sectors = Arrays.copyOf(sectors, sector + 1);
            for (int added = known; added <= sector; added++) {
                sectors[added] = new double[places];
            }
            bySector[variable.ordinal()] = sectors;
        }
        return sectors[sector];
    }
}
