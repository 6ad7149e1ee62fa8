package placesim.models.regional;

import static placesim.core.regional.Parameter.PUBLIC_GOODS_WEIGHT;
import static placesim.core.regional.Quantity.ATTACHED;
import static placesim.core.regional.Quantity.BASE_HOUSING_SPENDING;
import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.BENEFITS_PAID;
import static placesim.core.regional.Quantity.FIRST_RESIDENTS;
import static placesim.core.regional.Quantity.HOUSEHOLDS;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.LABOR_FORCE;
import static placesim.core.regional.Quantity.LUMP_SUM_PAID;
import static placesim.core.regional.Quantity.MOVING_PAID;
import static placesim.core.regional.Quantity.NET_INCOME;
import static placesim.core.regional.Quantity.PRICE_INDEX;
import static placesim.core.regional.Quantity.PROPERTY_TAX_PAID;
import static placesim.core.regional.Quantity.PUBLIC_PRICE_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.RENT_BILL;
import static placesim.core.regional.Quantity.RENT_INDEX;
import static placesim.core.regional.Quantity.TAXABLE_SALES;

import java.util.Arrays;
import placesim.core.Flows;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Incentive;
import placesim.core.regional.Parameter;
import placesim.core.regional.Parameters;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.core.regional.RegionalMeasure;
import placesim.core.regional.Taxes;

/**
 * Works out who gains in one year, and the same total from what is produced and used up. "The dollars" in docs/model.md
 * has both sets of accounts. The figures go into the policy world's rows, and the baseline's stay 0.
 */
final class Gains {
    /** A gain below this share of a place's income is the solver's rounding. */
    private static final double ROUNDING = 1e-10;

    private final Economy economy;

    private final boolean[] shocked;
    private final YearMeans baseline;
    private final YearMeans policy;
    private final double[][] byGroup;
    private final double[][] bySource;
    private final double[][] byChannel;

    /** By workplace: y, the pay and benefits of a member of its labor force, and the share of its households that are in it. */
    private final Change[] income;

    private final Change[] participation;

    /** By workplace: the mean pay of a job. */
    private final Change[] wage;

    private Gains(RegionalLayout layout, boolean[] shocked, YearMeans baseline, YearMeans policy, double[][] rows) {
        this.shocked = shocked;
        this.baseline = baseline;
        this.policy = policy;
        byGroup = Arrays.stream(GainGroup.values())
                .map(group -> rows[layout.row(group)])
                .toArray(double[][]::new);
        bySource = Arrays.stream(GainSource.values())
                .map(source -> rows[layout.row(source)])
                .toArray(double[][]::new);
        economy = baseline.conditions().economy();
        byChannel = new double[GainChannel.values().length][economy.size()];
        income = new Change[economy.size()];
        participation = new Change[economy.size()];
        wage = new Change[economy.size()];
        for (int i = 0; i < economy.size(); i++) {
            PlaceYear year = year(i);
            income[i] = year.of(now -> RegionalMeasure.EARNINGS.value(now, year.place()))
                    .plus(year.of(BENEFITS_PAID))
                    .over(year.of(LABOR_FORCE));
            wage[i] = year.of(now -> now.meanPay(year.place()));
            participation[i] = year.of(LABOR_FORCE).over(year.of(ATTACHED));
        }
    }

    /** The gain of the world outside, by {@link OutsideResponse}, belongs to no place, and is spread over them all by income.
     *
     * @return the gains of households and landowners, by {@link GainChannel} and place
     */
    static double[][] enter(
            RegionalLayout layout,
            boolean[] shocked,
            YearMeans baseline,
            YearMeans policy,
            double outside,
            double[][] rows) {
        Gains gains = new Gains(layout, shocked, baseline, policy, rows);
        double allIncome = baseline.conditions().total(Quantity.INCOME);
        for (int place = 0; place < shocked.length; place++) {
            PlaceYear year = gains.year(place);
            double ownShare = outside * baseline.conditions().get(Quantity.INCOME, place) / allIncome;
            gains.add(GainGroup.PLACES_OUTSIDE, place, ownShare);
            gains.add(GainSource.OPPORTUNITY_COST, place, ownShare);
            gains.enterHouseholds(year);
            gains.enterProperty(year);
            gains.enterGovernments(year);
            gains.total(gains.byGroup, place);
            gains.total(gains.bySource, place);
        }
        return gains.byChannel;
    }

    private PlaceYear year(int place) {
        return new PlaceYear(baseline.conditions(), policy.conditions(), place);
    }

    private void add(GainGroup group, int place, double dollars) {
        byGroup[group.ordinal()][place] += dollars;
    }

    private void add(GainSource source, int place, double dollars) {
        bySource[source.ordinal()][place] += dollars;
    }

    private double through(GainChannel channel, int place, double dollars) {
        byChannel[channel.ordinal()][place] += dollars;
        return dollars;
    }

    /** The last of the rows is their total. */
    private void total(double[][] parts, int place) {
        for (int k = 0; k < parts.length - 1; k++) {
            double[] row = parts[k];
            row[place] = Math.abs(row[place]) < ROUNDING * economy.income(place) ? 0 : row[place];
            parts[parts.length - 1][place] += row[place];
        }
    }

    /** Households gain take-home pay, amenities and services, and lose the lump-sum tax and any rise in rents and prices. */
    private void enterHouseholds(PlaceYear year) {
        int n = year.place();
        Taxes taxes = economy.taxes(n);
        Change kept = year.of(now -> taxes.takeHome()
                - now.get(PolicyVariable.INCOME_TAX_CHANGE, n)
                - now.get(PolicyVariable.STATE_TAX_CHANGE, n));
        double pay = 0;
        double fromWork = 0;
        double forgone = 0;
        Flows commuting = economy.commuting();
        for (int link = commuting.first(n); link < commuting.end(n); link++) {
            int work = commuting.destination(link);
            Change workers =
                    new Change(baseline.commuters()[link], policy.commuters()[link]).times(participation[work]);
            Change takeHome = kept.times(income[work]);
            pay += workers.mean() * takeHome.difference();
            fromWork += workers.mean()
                    * kept.times(wage[work]).mean()
                    * income[work].over(wage[work]).difference();
            forgone -= takeHome.mean() * workers.difference();
        }
        add(GainSource.OPPORTUNITY_COST, n, forgone);
        Change households = year.of(HOUSEHOLDS);
        Change tax = year.of(LUMP_SUM_PAID)
                .plus(year.of(Quantity.STATE_BALANCING_TAX))
                .plus(year.of(Quantity.LOCAL_BALANCING_TAX))
                .over(households);
        Change housing = year.of(
                now -> now.get(RENT_BILL, n) + now.get(PROPERTY_TAX_PAID, n) - now.get(BASE_HOUSING_SPENDING, n));
        double dearerGoods = year.of(HOUSEHOLD_SPENDING).priceEffect(year.of(PRICE_INDEX));
        double amenities = amenities(year);
        double services = services(year);
        add(GainSource.AMENITIES, n, amenities + services);
        // Someone who comes here also brings the taxes that they pay, which their own choice leaves out of account.
        add(
                GainSource.OPPORTUNITY_COST,
                n,
                tax.mean() * households.difference()
                        + taxes.sales() * (year.of(TAXABLE_SALES).difference() - dearerGoods));
        // Those who stop or start looking for work are at the margin, so the support that they draw is lost with their
        // work.
        add(GainSource.OPPORTUNITY_COST, n, -year.of(Quantity.NONWORKER_SUPPORT).difference());
        double lostEarnings = year.of(Quantity.LOST_EARNINGS).difference();
        add(GainSource.OUTPUT, n, -lostEarnings);
        double lumpSum =
                households.mean() * year.of(LUMP_SUM_PAID).over(households).difference();
        double otherTaxes = households.mean() * tax.difference() - lumpSum;
        share(
                year,
                through(GainChannel.WORK, n, fromWork - lostEarnings)
                        + through(
                                GainChannel.BY_INCOME,
                                n,
                                pay - fromWork - otherTaxes - (1 + taxes.sales()) * dearerGoods + amenities)
                        + through(GainChannel.BY_HOUSEHOLD, n, services - lumpSum)
                        + through(GainChannel.HOUSING_COST, n, -housing.priceEffect(rentWithTax(year))));
    }

    private Change rentWithTax(PlaceYear year) {
        return year.of(now -> now.get(RENT_INDEX, year.place())
                * (1 + economy.taxes(year.place()).rent() + now.get(PolicyVariable.PROPERTY_TAX_CHANGE, year.place())));
    }

    /** Â is worth its change in utility times net income. */
    private static double amenities(PlaceYear year) {
        Change amenity = year.of(now -> 1 + now.get(PolicyVariable.AMENITY_CHANGE, year.place()));
        return year.of(NET_INCOME).mean() * amenity.difference() / amenity.baseline();
    }

    /** The same for g ln of real spending on services for each household. */
    private double services(PlaceYear year) {
        Change services =
                year.of(PUBLIC_SPENDING).over(year.of(PUBLIC_PRICE_INDEX)).over(year.of(HOUSEHOLDS));
        return year.of(NET_INCOME).mean() * economy.get(PUBLIC_GOODS_WEIGHT) * services.relative();
    }

    /**
     * Those who live in a place in both worlds gain its gain for each household. Those who live there in only one were at
     * the margin, and gain half of it on average.
     */
    private void share(PlaceYear year, double all) {
        int n = year.place();
        double households = year.of(HOUSEHOLDS).mean();
        double each = households > 0 ? all / households : 0;
        Change first = year.of(FIRST_RESIDENTS);
        double leavers = shocked[n] ? each * Math.max(0, -first.difference()) / 2 : each * first.mean();
        double arriving =
                year.of(now -> moversSurplus(now, n, PolicyVariable.MOVE_IN)).difference();
        double departing =
                year.of(now -> moversSurplus(now, n, PolicyVariable.MOVE_OUT)).difference();
        through(GainChannel.BY_HOUSEHOLD, n, arriving + departing);
        add(GainGroup.STAYERS, n, each * first.mean() - leavers);
        add(GainGroup.LEAVERS, n, leavers + departing);
        add(shocked[n] ? GainGroup.NEWCOMERS : GainGroup.OTHER_HOUSEHOLDS, n, all - each * first.mean() + arriving);
        add(
                GainSource.OPPORTUNITY_COST,
                n,
                arriving + departing - year.of(MOVING_PAID).difference());
    }

    /**
     * A moving subsidy is worth all of itself to those who would have moved anyway, and less to those whom it persuades.
     * With x the payment in units of the logistic taste, the share is (ln(1 + e^x) − ln 2) (1 + e^−x) / x. A place that
     * pays in both directions is taken to have as many arrivals as departures.
     */
    private double moversSurplus(Conditions now, int n, PolicyVariable direction) {
        double payment = now.policyValues().get(direction, n);
        if (payment <= 0) {
            return 0;
        }
        Parameters parameters = economy.parameters();
        double x = payment
                * economy.households(n)
                / (parameters.get(Parameter.MOVING_HORIZON)
                        * economy.takeHomePay(n)
                        * parameters.get(Parameter.TASTE_DISPERSION));
        double odds = StrictMath.exp(-x);
        double worth = (x + StrictMath.log((1 + odds) / 2)) * (1 + odds) / x;
        double both = now.policyValues().get(PolicyVariable.MOVE_IN, n)
                + now.policyValues().get(PolicyVariable.MOVE_OUT, n);
        return worth * now.get(Quantity.MOVING_PAID, n) * payment / both;
    }

    /** Landowners, the owners of firms, and those who trade with the place or run its base. */
    private void enterProperty(PlaceYear year) {
        int n = year.place();
        Change landRent = new Change(baseline.landRent()[n], policy.landRent()[n]);
        double building = policy.buildingCost()[n] - baseline.buildingCost()[n];
        Change rent = year.of(RENT_INDEX);
        Change taxOnAHome = year.of(PROPERTY_TAX_PAID).over(year.of(RENT_BILL).over(rent));
        add(GainGroup.LANDOWNERS, n, through(GainChannel.LAND, n, landRent.difference() - building));
        add(
                GainSource.HOUSING,
                n,
                landRent.quantityEffect(rent)
                        - building
                        + year.of(PROPERTY_TAX_PAID).quantityEffect(taxOnAHome));

        FirmGains firms = FirmGains.of(year);
        Change baseGoods = year.of(BASE_SPENDING);
        Change baseHousing = year.of(BASE_HOUSING_SPENDING);
        double dearerGoods = year.of(PRICE_INDEX).relative();
        double dearerHousing = rentWithTax(year).relative();
        add(
                GainGroup.FIRM_OWNERS,
                n,
                firms.owners() + year.of(now -> Incentive.received(now, n)).difference());
        // A firm earns its normal return after these taxes, so they are output over and above its costs.
        add(
                GainSource.OUTPUT,
                n,
                year.of(LedgerItem.BUSINESS_TAX)
                        .plus(year.of(PolicyVariable.PLANT_TAX))
                        .difference());
        add(
                GainGroup.TRADING_PARTNERS,
                n,
                firms.elsewhere() - baseGoods.common() * dearerGoods - baseHousing.common() * dearerHousing);
        add(GainSource.OUTPUT, n, firms.output() + Math.abs(baseGoods.difference()) / 2 * dearerGoods);
        add(GainSource.HOUSING, n, Math.abs(baseHousing.difference()) / 2 * dearerHousing);
    }

    /** Taxpayers outside the model are counted in the places where their money is spent or raised. */
    private void enterGovernments(PlaceYear year) {
        int n = year.place();
        Change purchases = year.of(PUBLIC_SPENDING)
                .plus(year.of(PolicyVariable.PROCUREMENT))
                .plus(year.of(PolicyVariable.AID));
        add(
                GainGroup.TAXPAYERS,
                n,
                year.of(now -> LedgerItem.outsideBalance(now, n)).difference());
        add(GainSource.PUBLIC_PURCHASES, n, -purchases.quantityEffect(year.of(PUBLIC_PRICE_INDEX)));
    }
}
