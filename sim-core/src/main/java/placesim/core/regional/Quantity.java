package placesim.core.regional;

/** What each side reports of a place at one moment. Dollars are per year, and an index is 1 at the start. */
public enum Quantity {
    /** R: by home. */
    HOUSEHOLDS,
    /** Those who lived in a shocked place on the eve of the first shock, by their home now. */
    FIRST_RESIDENTS,
    /** Households that chose this workplace, whether or not they look for work. */
    ATTACHED,
    /** L: by workplace. */
    LABOR_FORCE,
    /** Filled tradable positions, the new plant's included. */
    TRADABLE_JOBS,
    LOCAL_JOBS,
    /** Filled positions at the new plant. */
    PLANT_JOBS,
    /** Those of them held by the place's own residents. */
    PLANT_JOBS_LOCAL,
    /** Tradable jobs that a closing has taken so far. */
    CLOSED_JOBS,
    /** Known at the end of a year only. */
    ESTABLISHMENTS,
    WAGE_INDEX,
    RENT_INDEX,
    PRICE_INDEX,
    HOUSING_INDEX,
    PRODUCTIVITY_INDEX,
    /** V: the log of residents' real income, 0 at the start. */
    UTILITY,
    /** Y: residents' gross income. */
    INCOME,
    /** Q: what landowners receive. */
    RENT_BILL,
    /** Residents' spending on local goods. */
    HOUSEHOLD_SPENDING,
    /** Local purchases by tradable firms, a base and its personnel, procurement and aid. */
    SUPPLIER_SALES,
    INCOME_TAX_PAID,
    PROPERTY_TAX_PAID,
    /** What the local government spends on public goods. */
    PUBLIC_SPENDING,
    /** By workplace. */
    BENEFITS_PAID,
    SUBSIDY_PAID,
    MOVING_PAID,
    LUMP_SUM_PAID
}
