package placesim.core.regional;

import static placesim.core.regional.Parameter.BENEFIT_RATE;
import static placesim.core.regional.Parameter.HOUSING_ELASTICITY;
import static placesim.core.regional.Parameter.HOUSING_SHARE;
import static placesim.core.regional.Parameter.MILITARY_HOUSING_SPENDING;
import static placesim.core.regional.Parameter.MILITARY_LOCAL_SPENDING;
import static placesim.core.regional.Parameter.OTHER_INCOME;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import placesim.core.Flows;

/**
 * The starting economy, taken to be a steady state. It is the one input of both the agents and the analytic side.
 *
 * <p>Households are spread over workplaces by the commuting shares, and jobs over employers by its {@link Sectors}.
 */
public final class Economy {

    private final List<PlaceData> data;
    private final Parameters parameters;
    private final Flows commuting;
    private final Flows migration;
    private final int size;
    private final Taxes[] taxes;
    private final double[] wage;
    private final double[] military;
    private final double[] employmentRate;
    private final double[] housingElasticity;
    private final double[] households;
    private final double[] attached;
    private final double[] expectedIncome;
    private final double[] income;
    private final double[] rentBill;
    private final double[] revenue;
    private final Sectors sectors;

    private final Jurisdictions jurisdictions;
    private final Function<Economy, Sectors> division;

    /** With Zou's two sectors, and local taxes alone. */
    public Economy(List<PlaceData> data, Flows commutingShares, Flows migration, Parameters parameters) {
        this(
                data,
                commutingShares,
                migration,
                parameters,
                Jurisdictions.localAlone(data.size(), parameters),
                TwoSectors::new);
    }

    /**
     * @param commutingShares home to workplace, in any unit
     * @param migration households a year, symmetric; the destination {@code data.size()} is the outside world
     * @param division divides the jobs among sectors, once incomes and spending are known
     */
    public Economy(
            List<PlaceData> data,
            Flows commutingShares,
            Flows migration,
            Parameters parameters,
            Jurisdictions jurisdictions,
            Function<Economy, Sectors> division) {
        this.data = List.copyOf(data);
        size = data.size();
        this.parameters = parameters;
        this.migration = migration;
        this.jurisdictions = jurisdictions;
        this.division = division;
        taxes = jurisdictions.taxes().toArray(Taxes[]::new);
        wage = byPlace(i -> data.get(i).wage());
        military = byPlace(i -> data.get(i).military());
        employmentRate = byPlace(i -> 1 - data.get(i).unemploymentRate());
        housingElasticity = byPlace(n -> Double.isNaN(data.get(n).housingElasticity())
                ? parameters.get(HOUSING_ELASTICITY)
                : data.get(n).housingElasticity());
        double participation = parameters.get(PARTICIPATION_RATE);
        double benefitRate = parameters.get(BENEFIT_RATE);
        households = byPlace(n -> data.get(n).workers() / participation);
        commuting = commutingShares.scaledTo(households);
        attached = new double[size()];
        commuting.forEach((home, work, count) -> attached[work] += count);
        expectedIncome = byPlace(i -> wage(i) * (employmentRate(i) + benefitRate * (1 - employmentRate(i))));
        income = new double[size()];
        double[] militaryPay = new double[size()];
        commuting.forEach((home, work, count) -> {
            income[home] += count * participation * expectedIncome[work];
            militaryPay[home] += count / attached[work] * military(work) * wage(work);
        });
        rentBill = byPlace(n -> (parameters.get(HOUSING_SHARE) * netIncome(n)
                        + parameters.get(MILITARY_HOUSING_SPENDING) * militaryPay[n])
                / (1 + taxes(n).rent()));
        revenue = byPlace(n -> taxes(n).localIncome() * income[n]
                + taxes(n).rent() * rentBill[n]
                + taxes(n).localSales() * taxableSales(n, netIncome(n)));
        sectors = division.apply(this);
    }

    /** The same data under other parameters, with the same tax rates. */
    public Economy with(Parameters changed) {
        return new Economy(data, commuting, migration, changed, jurisdictions, division);
    }

    /** The same with a multiple of every move. */
    public Economy withMovesTimes(double factor) {
        return new Economy(
                data,
                commuting,
                migration.map((from, to, count) -> factor * count),
                parameters,
                jurisdictions,
                division);
    }

    public Taxes taxes(int place) {
        return taxes[place];
    }

    public Jurisdictions jurisdictions() {
        return jurisdictions;
    }

    /** What a net income buys other than housing, before the sales tax. */
    public double taxableSales(int home, double netIncome) {
        return (1 - parameters.get(HOUSING_SHARE))
                * netIncome
                / (1 + taxes(home).sales());
    }

    public double[] byPlace(IntToDoubleFunction value) {
        double[] column = new double[size()];
        Arrays.setAll(column, value);
        return column;
    }

    public int size() {
        return size;
    }

    public PlaceData data(int place) {
        return data.get(place);
    }

    public double get(Parameter parameter) {
        return parameters.get(parameter);
    }

    public Parameters parameters() {
        return parameters;
    }

    /** N0: households by home and workplace. */
    public Flows commuting() {
        return commuting;
    }

    /** F: households that move each year. The destination {@link #outside()} is the outside world. */
    public Flows migration() {
        return migration;
    }

    public int outside() {
        return size();
    }

    /** Households a year that leave a place for the outside world, and as many that come from it. */
    public double outsideMoves(int place) {
        int link = migration.find(place, outside());
        return link < 0 ? 0 : migration.count(link);
    }

    /** Whether households come and go across the edge of the modelled places. */
    public boolean isOpen() {
        return IntStream.range(0, size()).anyMatch(place -> outsideMoves(place) > 0);
    }

    /** R0: households by home. */
    public double households(int home) {
        return households[home];
    }

    /** Households that chose this workplace, whether or not they look for work. */
    public double attached(int work) {
        return attached[work];
    }

    /** e0: the share of the workplace's labor force that has a job. */
    public double employmentRate(int work) {
        return employmentRate[work];
    }

    /** E0: civilian jobs. */
    public double employment(int work) {
        return employmentRate(work) * parameters.get(PARTICIPATION_RATE) * attached[work];
    }

    public Sectors sectors() {
        return sectors;
    }

    /** d M0 w0: what a base and its personnel buy in its place, dollars a year. */
    public double baseSpending(int work) {
        return parameters.get(MILITARY_LOCAL_SPENDING) * military(work) * wage(work);
    }

    public double military(int work) {
        return military[work];
    }

    /** w0: dollars a year. */
    public double wage(int work) {
        return wage[work];
    }

    /** y0: pay and benefits of one member of the labor force, dollars a year. */
    public double expectedIncome(int work) {
        return expectedIncome[work];
    }

    /** Y0: residents' gross income, dollars a year. */
    public double income(int home) {
        return income[home];
    }

    /** Residents' pay and benefits after tax, dollars a year. */
    public double takeHomePay(int home) {
        return taxes(home).takeHome() * income[home];
    }

    /** Pensions, transfers and dividends, which stay in a place whatever happens to its jobs. Dollars a year. */
    public double otherIncome(int home) {
        return parameters.get(OTHER_INCOME) * income[home];
    }

    /** X0: all of residents' income after tax, dollars a year. */
    public double netIncome(int home) {
        return takeHomePay(home) + otherIncome(home);
    }

    /** Q0: what landowners receive, dollars a year. */
    public double rentBill(int home) {
        return rentBill[home];
    }

    /** G0: local revenue, dollars a year. */
    public double revenue(int place) {
        return revenue[place];
    }

    /** η. */
    public double housingElasticity(int place) {
        return housingElasticity[place];
    }
}
