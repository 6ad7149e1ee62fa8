package placesim.models.regional;

import java.util.Arrays;
import java.util.List;
import placesim.core.Measure;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Government;
import placesim.core.regional.Incentive;
import placesim.core.regional.Parameter;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.core.regional.Taxes;
import placesim.scenarios.input.MessageText;

/** The lines of the governments' accounts, in dollars a year. Each government's revenue equals its spending. */
enum LedgerItem {
    INCOME_TAX(Government.LOCAL, true, "Local income tax"),
    PROPERTY_TAX(Government.LOCAL, true, "Local property tax"),
    GRANTS_RECEIVED(Government.LOCAL, true, "Grants received"),
    PUBLIC_SERVICES(Government.LOCAL, false, "Local services"),
    LOCAL_INCENTIVES(Government.LOCAL, false, "Local incentives"),
    LUMP_SUM_TAX(Government.NATIONAL, true, "Lump-sum tax"),
    OUTSIDE_FUNDS(Government.NATIONAL, true, "Funds from outside"),
    BENEFITS(Government.NATIONAL, false, "Unemployment benefits"),
    WAGE_SUBSIDIES(Government.NATIONAL, false, "Wage subsidies"),
    MOVING_SUBSIDIES(Government.NATIONAL, false, "Moving subsidies"),
    GRANTS(Government.NATIONAL, false, "Grants paid"),
    AID(Government.NATIONAL, false, "Aid"),
    PROCUREMENT(Government.NATIONAL, false, "Procurement"),
    INCENTIVES(Government.NATIONAL, false, "Incentives"),

    // With 'taxes' or nonworker_income alone.
    NONWORKER_SUPPORT(Government.NATIONAL, false, "Support outside the labor force"),
    SALES_TAX(Government.LOCAL, true, "Local sales tax"),
    NATIONAL_INCOME_TAX(Government.NATIONAL, true, "National income tax"),
    STATE_INCOME_TAX(Government.STATE, true, "State income tax"),
    STATE_SALES_TAX(Government.STATE, true, "State sales tax"),
    BUSINESS_TAX(Government.STATE, true, "State business tax"),
    OTHER_STATE_TAXES(Government.STATE, true, "Other state taxes"),
    STATE_BALANCING_TAX(Government.STATE, true, "State tax that pays for the policy"),
    STATE_BENEFITS(Government.STATE, false, "State unemployment benefits"),
    STATE_POLICIES(Government.STATE, false, "Policies that the state pays for"),
    STATE_SUPPORT(Government.STATE, false, "State support for local services"),
    STATE_SURPLUS(Government.STATE, false, "Left to the state to spend elsewhere"),
    PLANT_PROPERTY_TAX(Government.LOCAL, true, "Property tax on the plant"),
    OTHER_LOCAL_TAXES(Government.LOCAL, true, "Other local taxes"),
    LOCAL_BALANCING_TAX(Government.LOCAL, true, "Local tax that pays for the policy"),
    SUPPORT_RECEIVED(Government.LOCAL, true, "State support received");

    /** The lines that an economy has. */
    static List<LedgerItem> of(Economy economy) {
        return List.of(values())
                .subList(
                        0,
                        economy.jurisdictions().hasStates() || economy.get(Parameter.NONWORKER_INCOME) > 0
                                ? values().length
                                : NONWORKER_SUPPORT.ordinal());
    }

    static final String DIMENSION = "item";

    /** What any government pays for a policy. */
    static final List<LedgerItem> POLICY_COSTS = List.of(
            WAGE_SUBSIDIES, MOVING_SUBSIDIES, GRANTS, AID, PROCUREMENT, INCENTIVES, LOCAL_INCENTIVES, STATE_POLICIES);

    /** By government, its lines but for the one that brings revenue and spending together. */
    private static final LedgerItem[][] BALANCED = Arrays.stream(Government.values())
            .map(government -> Arrays.stream(values())
                    .filter(item -> item.level == government && item != OUTSIDE_FUNDS && item != STATE_SURPLUS)
                    .toArray(LedgerItem[]::new))
            .toArray(LedgerItem[][]::new);

    /** Those of them that an economy has. */
    static List<LedgerItem> policyCosts(Economy economy) {
        return POLICY_COSTS.stream().filter(of(economy)::contains).toList();
    }

    final String label;
    private final Government level;
    private final boolean revenue;

    LedgerItem(Government level, boolean revenue, String label) {
        this.level = level;
        this.revenue = revenue;
        this.label = label;
    }

    Measure measure() {
        return new Measure("ledger", label, Measure.Unit.DOLLARS, true)
                .in("government", MessageText.key(level), label)
                .in("side", revenue ? "revenue" : "spending", label)
                .in(DIMENSION, MessageText.key(this), label);
    }

    double value(Conditions now, int place) {
        Taxes taxes = now.economy().taxes(place);
        double income = now.get(Quantity.INCOME, place);
        double sales = now.get(Quantity.TAXABLE_SALES, place);
        return switch (this) {
            case INCOME_TAX -> now.get(Quantity.INCOME_TAX_PAID, place);
            case PROPERTY_TAX -> now.get(Quantity.PROPERTY_TAX_PAID, place);
            case GRANTS_RECEIVED -> now.get(PolicyVariable.GRANT, place);
            case GRANTS -> now.get(PolicyVariable.GRANT, place) - now.get(PolicyVariable.STATE_GRANT, place);
            case PUBLIC_SERVICES -> now.get(Quantity.PUBLIC_SPENDING, place);
            case LOCAL_INCENTIVES -> Incentive.net(now, Government.LOCAL, place);
            case LUMP_SUM_TAX -> now.get(Quantity.LUMP_SUM_PAID, place);
            case OUTSIDE_FUNDS -> 0 - balance(now, Government.NATIONAL, place);
            case NONWORKER_SUPPORT -> now.get(Quantity.NONWORKER_SUPPORT, place);
            case SALES_TAX -> taxes.lacksSalesTax() ? 0 : taxes.localSales() * sales;
            case OTHER_LOCAL_TAXES -> taxes.lacksSalesTax() ? taxes.localSales() * sales : 0;
            case NATIONAL_INCOME_TAX -> taxes.nationalIncome() * income;
            case STATE_INCOME_TAX -> taxes.lacksIncomeTax() ? 0 : taxes.stateIncome() * income;
            case STATE_SALES_TAX -> taxes.lacksSalesTax() ? 0 : taxes.stateSales() * sales;
            case OTHER_STATE_TAXES ->
                (taxes.lacksIncomeTax() ? taxes.stateIncome() * income : 0)
                        + (taxes.lacksSalesTax() ? taxes.stateSales() * sales : 0);
            case BUSINESS_TAX -> taxes.business() == 0 ? 0 : taxes.business() * FiscalAccounts.valueAdded(now, place);
            case STATE_BALANCING_TAX -> now.get(Quantity.STATE_BALANCING_TAX, place);
            case LOCAL_BALANCING_TAX -> now.get(Quantity.LOCAL_BALANCING_TAX, place);
            case STATE_SUPPORT, SUPPORT_RECEIVED -> 0 - now.get(Quantity.STATE_SERVICE_CUT, place);
            case PLANT_PROPERTY_TAX -> now.get(PolicyVariable.PLANT_TAX, place);
            case STATE_POLICIES ->
                Incentive.net(now, Government.STATE, place)
                        + now.get(Quantity.STATE_SUBSIDY_PAID, place)
                        + now.get(Quantity.STATE_MOVING_PAID, place)
                        + now.get(Quantity.STATE_TAX_FORGONE, place)
                        + now.get(PolicyVariable.STATE_GRANT, place)
                        + now.get(PolicyVariable.STATE_AID, place)
                        + now.get(PolicyVariable.STATE_PROCUREMENT, place);
            case STATE_SURPLUS -> balance(now, Government.STATE, place);
            case STATE_BENEFITS ->
                now.economy().jurisdictions().stateBenefitShare() * now.get(Quantity.BENEFITS_PAID, place);
            case BENEFITS -> now.get(Quantity.BENEFITS_PAID, place) - STATE_BENEFITS.value(now, place);
            case WAGE_SUBSIDIES -> now.get(Quantity.SUBSIDY_PAID, place) - now.get(Quantity.STATE_SUBSIDY_PAID, place);
            case MOVING_SUBSIDIES -> now.get(Quantity.MOVING_PAID, place) - now.get(Quantity.STATE_MOVING_PAID, place);
            case AID -> now.get(PolicyVariable.AID, place) - now.get(PolicyVariable.STATE_AID, place);
            case PROCUREMENT ->
                now.get(PolicyVariable.PROCUREMENT, place) - now.get(PolicyVariable.STATE_PROCUREMENT, place);
            case INCENTIVES -> Incentive.net(now, Government.NATIONAL, place);
        };
    }

    /** What all governments pay for policies in a place. */
    static double policyCost(Conditions now, int place) {
        double cost = 0;
        for (LedgerItem item : POLICY_COSTS) {
            cost += item.value(now, place);
        }
        return cost;
    }

    /** What governments raise in a place for use outside the model, less what they bring in from there. */
    static double outsideBalance(Conditions now, int place) {
        return STATE_SURPLUS.value(now, place) - OUTSIDE_FUNDS.value(now, place);
    }

    /** A government's revenue less its spending in a place. */
    private static double balance(Conditions now, Government government, int place) {
        double revenue = 0;
        double spending = 0;
        for (LedgerItem item : BALANCED[government.ordinal()]) {
            double value = item.value(now, place);
            revenue += item.revenue ? value : 0;
            spending += item.revenue ? 0 : value;
        }
        return revenue - spending;
    }
}
