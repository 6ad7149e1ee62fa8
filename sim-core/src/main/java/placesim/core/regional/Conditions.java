package placesim.core.regional;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import placesim.core.Flows;
import placesim.core.Vectors;

/** The state of one world at one moment, as plain numbers. A side fills it in, and overwrites it at its next step. */
public final class Conditions {
    private final Economy economy;
    private final double[][] columns;
    private final double[][][] bySector;
    private IntToDoubleFunction commuters;
    private PolicyValues policyValues;

    public Conditions(Economy economy) {
        this.economy = economy;
        columns = new double[Quantity.values().length][economy.size()];
        bySector = new double[SectorQuantity.countFor(economy.sectors())]
                [economy.sectors().count()][economy.size()];
        commuters = economy.commuting()::count;
        policyValues = new PolicyValues(economy.size());
    }

    public Economy economy() {
        return economy;
    }

    public double get(Quantity quantity, int place) {
        return columns[quantity.ordinal()][place];
    }

    public void set(Quantity quantity, int place, double value) {
        columns[quantity.ordinal()][place] = value;
    }

    public double get(SectorQuantity quantity, int sector, int place) {
        return bySector[quantity.ordinal()][sector][place];
    }

    public void set(SectorQuantity quantity, int sector, int place, double value) {
        bySector[quantity.ordinal()][sector][place] = value;
    }

    /** A quantity in every place. It is the conditions' own array, for loops over all places. */
    public double[] column(Quantity quantity) {
        return columns[quantity.ordinal()];
    }

    /** The same for one sector's quantity. */
    public double[] column(SectorQuantity quantity, int sector) {
        return bySector[quantity.ordinal()][sector];
    }

    /** The same for all sectors, by sector and place. */
    public double[][] columns(SectorQuantity quantity) {
        return bySector[quantity.ordinal()];
    }

    /** Adds a share of another moment to this one, which then stands for a mean over time. Links are left out. */
    public void add(Conditions other, double share) {
        addRows(columns, other.columns, share);
        for (int quantity = 0; quantity < bySector.length; quantity++) {
            addRows(bySector[quantity], other.bySector[quantity], share);
        }
        policyValues.addTotals(other.policyValues, share);
    }

    private static void addRows(double[][] sums, double[][] rows, double share) {
        for (int row = 0; row < rows.length; row++) {
            Vectors.addTo(sums[row], share, rows[row]);
        }
    }

    /** A quantity added up over all sectors of a place. */
    public double sum(SectorQuantity quantity, int place) {
        double sum = 0;
        for (double[] ofSector : bySector[quantity.ordinal()]) {
            sum += ofSector[place];
        }
        return sum;
    }

    /** A quantity added up over some sectors of a place. */
    public double sum(SectorQuantity quantity, IntPredicate sectors, int place) {
        double sum = 0;
        for (int sector = 0; sector < economy.sectors().count(); sector++) {
            sum += sectors.test(sector) ? get(quantity, sector, place) : 0;
        }
        return sum;
    }

    /** Holders of the military jobs that are gone, by home. They lived where the workplace's civilians did. */
    public double soldiersGone(int home) {
        Flows commuting = economy.commuting();
        double gone = 0;
        for (int link = commuting.first(home);
                policyValues.uses(PolicyVariable.MILITARY_CUT) && link < commuting.end(home);
                link++) {
            int work = commuting.destination(link);
            gone += commuting.count(link) / economy.attached(work) * get(PolicyVariable.MILITARY_CUT, work);
        }
        return gone;
    }

    /** Mean pay at a workplace, dollars a year. */
    public double meanPay(int place) {
        double jobs = sum(SectorQuantity.JOBS, place);
        return jobs > 0
                ? sum(SectorQuantity.PAYROLL, place) / jobs
                : economy.wage(place) * get(Quantity.WAGE_INDEX, place);
    }

    /** Filled positions at new plants. */
    public double plantJobs(int place) {
        return sum(SectorQuantity.JOBS, sector -> sector < economy.sectors().plants(), place);
    }

    /** The policy in force in a place. */
    public double get(PolicyVariable variable, int place) {
        return policyValues.get(variable, place);
    }

    public double total(Quantity quantity) {
        double total = 0;
        for (double value : columns[quantity.ordinal()]) {
            total += value;
        }
        return total;
    }

    /** E: civilian jobs. */
    public double employment(int place) {
        return get(Quantity.EMPLOYMENT, place);
    }

    /** N: the households on one link of the commuting table. */
    public double commuters(int link) {
        return commuters.applyAsDouble(link);
    }

    public PolicyValues policyValues() {
        return policyValues;
    }

    /** Opens a new moment, with the policy in force and the households on each commuting link. */
    public void begin(PolicyValues inForce, IntToDoubleFunction onLink) {
        policyValues = inForce;
        commuters = onLink;
    }
}
