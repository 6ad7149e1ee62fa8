package placesim.core.regional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import placesim.core.industries.IndustryEconomy;
import placesim.core.industries.IndustryTable;
import placesim.core.industries.PlaceAccounts;
import placesim.core.industries.Technology;

/** One sector for each industry, after the kinds of new plant. docs/industries.md has the equations. */
public final class IndustrySectors implements Sectors {
    /** Goods lose buyers with distance more slowly than this, and services faster. */
    private static final double TRADABLE_DECAY = 2;

    /**
     * A kind of new plant.
     *
     * @param wage its pay at the start, dollars a year; NaN for that of its industry in its place
     * @param localSales the share of its output that replaces what others sold to its place's buyers
     */
    public record Plant(Technology technology, double wage, double localSales) {}

    private final IndustryEconomy start;
    private final List<Plant> kindsOfPlant;
    private final double spendingShare;
    private final Technology[] technologies;
    private final double[] valueAddedShares;
    private final int construction;

    /** Takes the share of net income that is not spent on housing. */
    public IndustrySectors(IndustryEconomy start, List<Plant> kindsOfPlant, double spendingShare) {
        this.start = start;
        this.kindsOfPlant = List.copyOf(kindsOfPlant);
        this.spendingShare = spendingShare;
        construction = start.table().keys().indexOf("construction");
        technologies = Stream.concat(
                        kindsOfPlant.stream().map(Plant::technology),
                        IntStream.range(0, start.industries()).mapToObj(start.table()::technology))
                .toArray(Technology[]::new);
        valueAddedShares = Arrays.stream(technologies)
                .mapToDouble(technology -> 1
                        - IntStream.range(0, start.industries())
                                .mapToDouble(technology::purchases)
                                .sum())
                .toArray();
    }

    public IndustryEconomy start() {
        return start;
    }

    public List<Plant> kindsOfPlant() {
        return kindsOfPlant;
    }

    @Override
    public double spendingShare() {
        return spendingShare;
    }

    /** The starting economy's accounts, from which its industries' output and trade are worked out. */
    public static PlaceAccounts accounts(Economy economy, double[][] mix) {
        return new PlaceAccounts(
                mix,
                economy.byPlace(economy::employment),
                economy.byPlace(economy::wage),
                economy.byPlace(n -> economy.taxableSales(n, economy.netIncome(n)) + economy.baseSpending(n)),
                economy.byPlace(economy::revenue));
    }

    public IndustryTable table() {
        return start.table();
    }

    public int industries() {
        return start.industries();
    }

    /** The sector of an industry's incumbents. */
    public int sectorOf(int industry) {
        return plants() + industry;
    }

    /** The share of spending on homes and public works that goes to an industry: all to construction, or else as governments buy. */
    public double buildingShare(int industry) {
        return construction < 0 ? table().industry(industry).governmentShare() : industry == construction ? 1 : 0;
    }

    public int industryOf(int sector) {
        return technology(sector).industry();
    }

    public Technology technology(int sector) {
        return technologies[sector];
    }

    /** By sector, the dollars of one industry that it buys for a dollar of output. */
    public double[] purchasesFrom(int industry) {
        double[] bought = new double[technologies.length];
        for (int sector = 0; sector < bought.length; sector++) {
            bought[sector] = technologies[sector].purchases(industry);
        }
        return bought;
    }

    /** What is left of a dollar of output after purchases from other firms. */
    public double valueAddedShare(int sector) {
        return valueAddedShares[sector];
    }

    /** p0: the pay on which a job's output rests, whatever a plant has agreed to pay. Dollars a year. */
    public double standardPay(int sector, int place) {
        return technology(sector).relativePay() * start.pay(industryOf(sector), place);
    }

    @Override
    public int count() {
        return plants() + industries();
    }

    @Override
    public int plants() {
        return kindsOfPlant.size();
    }

    @Override
    public String employer(int sector) {
        return sector < plants()
                ? "new plant"
                : table().industry(industryOf(sector)).key().replace('_', ' ') + " establishment";
    }

    @Override
    public double jobs(int sector, int place) {
        return sector < plants() ? 0 : start.jobs(sector - plants(), place);
    }

    @Override
    public double pay(int sector, int place) {
        if (sector >= plants()) {
            return start.pay(sector - plants(), place);
        }
        double wage = kindsOfPlant.get(sector).wage();
        return Double.isNaN(wage) ? standardPay(sector, place) : wage;
    }

    @Override
    public boolean isTradable(int sector) {
        return table().industry(industryOf(sector)).distanceDecay() < TRADABLE_DECAY;
    }

    @Override
    public boolean hasShops(int sector) {
        return sector >= plants() && !isTradable(sector);
    }
}
