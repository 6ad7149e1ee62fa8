package placesim.equilibrium.regional;

import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.CONSTRUCTION;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.PRODUCTIVITY_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.DEMAND;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.JOBS_WANTED;
import static placesim.core.regional.SectorQuantity.LABOR_COST;
import static placesim.core.regional.SectorQuantity.LOG_COST;
import static placesim.core.regional.SectorQuantity.LOG_PRICE;
import static placesim.core.regional.SectorQuantity.LOG_PRODUCTIVITY;
import static placesim.core.regional.SectorQuantity.MARKET_WEIGHT;
import static placesim.core.regional.SectorQuantity.ORDERS;
import static placesim.core.regional.SectorQuantity.OUTPUT;
import static placesim.core.regional.SectorQuantity.POSITIONS;
import static placesim.core.regional.SectorQuantity.SELLER_WEIGHT;

import java.util.Arrays;
import placesim.core.Logs;
import placesim.core.Vectors;
import placesim.core.engine.ThreadPool;
import placesim.core.industries.Industry;
import placesim.core.industries.IndustryEconomy;
import placesim.core.industries.IndustryTable;
import placesim.core.industries.Technology;
import placesim.core.industries.TradeShares;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;

/**
 * Industries that buy from one another and trade between places. n buys and i sells, and s and r are industries:
 *
 * <pre>
 * c[i,s]  = (ŵ (1 − subsidy))^ℓ Πr P̂[i,r]^a[r,s] / B̂                  cost
 * Φ[n,s]  = Σi π0[n,i] q c^−θ + π0[n,out]                             q: the share of sellers left
 * P̂[n,s]  ← (Φ / (Σi π0[n,i] q + π0[n,out]))^(−1/θ)                   next month's price
 * D[n,r]  = Σs a[r,s] X[n,s] + b[r] C[n] + g[r] G[n] + policy         demand, dollars a year
 * orders  = q c^−θ (Σn π0[n,i] D[n] / Φ[n] + O[i])
 * wanted  = orders ℓ / (ŵ p0 (1 − subsidy))                           jobs
 * </pre>
 */
final class IndustryProduction implements Production {
    private final Economy economy;
    private final IndustrySectors sectors;
    private final IndustryEconomy start;
    private final IndustryTable table;
    private final Stocks stocks;
    private final int places;
    private final double[] householdShares;
    private final double[] governmentShares;

    /** ln P̂ by industry and place: as the month opens, and as this month's costs will leave it. */
    private final double[][] logPrice;

    private final double[][] nextLogPrice;

    /** In the search for the long run: incumbents' positions by industry and place, before they are scaled to its jobs. */
    private final double[][] supposedJobs;

    private final ThreadPool pool;

    IndustryProduction(Economy economy, IndustrySectors sectors, Stocks stocks, ThreadPool pool) {
        this.economy = economy;
        this.sectors = sectors;
        this.stocks = stocks;
        start = sectors.start();
        table = sectors.table();
        places = economy.size();
        householdShares = table.byIndustry(Industry::householdShare);
        governmentShares = table.byIndustry(Industry::governmentShare);
        logPrice = new double[table.size()][places];
        nextLogPrice = new double[table.size()][places];
        supposedJobs = start.toArray(start::jobs);

        this.pool = pool;
    }

    @Override
    public double logConsumerPrice(Conditions now, int place) {
        return logBasket(householdShares, place);
    }

    @Override
    public double logPublicPrice(Conditions now, int place) {
        return logBasket(governmentShares, place);
    }

    private double logBasket(double[] shares, int place) {
        double sum = 0;
        for (int r = 0; r < shares.length; r++) {
            sum += shares[r] * logPrice[r][place];
        }
        return sum;
    }

    @Override
    public void takeOrders(Conditions now) {
        double[] logProductivity = economy.byPlace(i -> Logs.log(now.get(PRODUCTIVITY_INDEX, i)));
        pool.forEach(sectors.count(), (long) sectors.count() * places, sector -> {
            cost(now, sector, logProductivity);
            produce(now, sector);
        });
        start.forEachIndustry(pool, s -> {
            double[] open = new double[places];
            for (int i = 0; i < places; i++) {
                open[i] = Accounts.openShare(now, sectors.sectorOf(s), i);
            }
            price(now, s, open);
            demand(now, s);
            order(now, s, open);
        });
    }

    /** c. */
    private void cost(Conditions now, int sector, double[] logProductivity) {
        Technology technology = sectors.technology(sector);
        PolicyValues policy = now.policyValues();
        double[] subsidy = policy.rates(PolicyVariable.SUBSIDY, sector);
        double[] gain = policy.column(PolicyVariable.PRODUCTIVITY_CHANGE, sector);
        double[] logCost = now.column(LOG_COST, sector);
        double[] ownProductivity = now.column(LOG_PRODUCTIVITY, sector);
        for (int i = 0; i < places; i++) {
            double logNetWage = stocks.logWage[i] + Logs.log(1 - subsidy[i]);
            ownProductivity[i] = logProductivity[i] + Logs.log(1 + gain[i]);
            logCost[i] = technology.laborShare() * logNetWage - ownProductivity[i];
        }
        Vectors.addRows(logCost, technology.purchases(), logPrice);
    }

    /** X. Incumbents' output is a fixed multiple of their labor cost, and a plant's real output is fixed by its jobs. */
    private void produce(Conditions now, int sector) {
        double laborShare = sectors.technology(sector).laborShare();
        double[] laborCost = now.column(LABOR_COST, sector);
        double[] jobs = now.column(JOBS, sector);
        double[] output = now.column(OUTPUT, sector);
        boolean incumbents = sector >= sectors.plants();
        for (int i = 0; i < places; i++) {
            output[i] = (incumbents || jobs[i] == 0
                            ? laborCost[i]
                            : jobs[i] * sectors.standardPay(sector, i) * StrictMath.exp(now.get(LOG_COST, sector, i)))
                    / laborShare;
        }
    }

    /** Φ and next month's P̂, given q. */
    private void price(Conditions now, int s, double[] open) {
        int sector = sectors.sectorOf(s);
        double elasticity = table.industry(s).tradeElasticity();
        TradeShares trade = start.trade(s);
        double[] logCost = now.column(LOG_COST, sector);
        double[] weight = now.column(SELLER_WEIGHT, sector);
        double[] market = now.column(MARKET_WEIGHT, sector);
        boolean closing = false;
        for (int i = 0; i < places; i++) {
            closing |= open[i] != 1;
            weight[i] = open[i] * StrictMath.exp(-elasticity * logCost[i]);
        }
        trade.sumOverSellers(weight, market);
        double[] next = nextLogPrice[s];
        if (closing) {
            trade.sumOverSellers(open, next);
        }
        for (int n = 0; n < places; n++) {
            market[n] += trade.outsideShare(n);
            double atStartingCosts = closing ? next[n] + trade.outsideShare(n) : 1;
            next[n] = market[n] > 0 ? -Logs.log(market[n] / atStartingCosts) / elasticity : 0;
        }
        System.arraycopy(logPrice[s], 0, now.column(LOG_PRICE, sector), 0, places);
    }

    private void demand(Conditions now, int r) {
        int sector = sectors.sectorOf(r);
        double[] demand = now.column(DEMAND, sector);
        double buildingShare = sectors.buildingShare(r);
        PolicyValues policy = now.policyValues();
        Arrays.fill(demand, 0);
        Vectors.addTo(demand, householdShares[r], now.column(HOUSEHOLD_SPENDING));
        Vectors.addTo(demand, householdShares[r], now.column(BASE_SPENDING));
        Vectors.addTo(demand, governmentShares[r], now.column(PUBLIC_SPENDING));
        Vectors.addTo(demand, 1, policy.column(PolicyVariable.PROCUREMENT, sector));
        Vectors.addTo(demand, 1, policy.column(PolicyVariable.INVESTMENT, sector));
        Vectors.addTo(demand, buildingShare, policy.column(PolicyVariable.AID));
        Vectors.addTo(demand, buildingShare, now.column(CONSTRUCTION));
        double[] bought = sectors.purchasesFrom(r);
        for (int plant = 0; plant < sectors.plants(); plant++) {
            bought[plant] -= sectors.industryOf(plant) == r
                    ? sectors.kindsOfPlant().get(plant).localSales()
                    : 0;
        }
        Vectors.addRows(demand, bought, now.columns(OUTPUT));
        for (int n = 0; n < places; n++) {
            demand[n] = demand[n] < 0 ? 0 : demand[n];
        }
    }

    private void order(Conditions now, int s, double[] open) {
        int sector = sectors.sectorOf(s);
        double[] market = now.column(MARKET_WEIGHT, sector);
        double[] demand = now.column(DEMAND, sector);
        double[] orders = now.column(ORDERS, sector);
        for (int n = 0; n < places; n++) {
            orders[n] = market[n] > 0 ? demand[n] / market[n] : 0;
        }
        TradeShares trade = start.trade(s);
        trade.sumOverBuyers(orders, orders);
        double[] subsidy = now.policyValues().rates(PolicyVariable.SUBSIDY, sector);
        double[] civiliansCut = now.policyValues().column(PolicyVariable.CIVILIAN_CUT, sector);
        double[] pay = start.pay(s);
        double laborShare = table.industry(s).laborShare();
        double[] wanted = now.column(JOBS_WANTED, sector);
        double[] weight = now.column(SELLER_WEIGHT, sector);
        double[] wage = now.column(WAGE_INDEX);
        for (int i = 0; i < places; i++) {
            double outputPerJob = pay[i] / laborShare;
            double sales = orders[i] + trade.outsideSales(i) - outputPerJob * civiliansCut[i];
            orders[i] = weight[i] * (sales < 0 ? 0 : sales);
            double netWage = wage[i] * (1 - subsidy[i]);
            wanted[i] = open[i] > 0 ? orders[i] / open[i] / (netWage * outputPerJob) : 0;
        }
    }

    @Override
    public void advance() {
        for (int s = 0; s < table.size(); s++) {
            System.arraycopy(nextLogPrice[s], 0, logPrice[s], 0, places);
        }
    }

    /** For each industry and place, ln P̂ and the change in positions as a share of the place's starting jobs. */
    @Override
    public int unknowns() {
        return 2 * table.size() * places;
    }

    @Override
    public void suppose(double[] x, int from) {
        forEachUnknown(from, (s, i, at) -> {
            logPrice[s][i] = x[at];
            supposedJobs[s][i] = start.jobs(s, i) + x[at + 1] * economy.employment(i);
        });
    }

    @Override
    public void guess(Conditions near, double[] x, int from) {
        forEachUnknown(from, (s, i, at) -> {
            x[at] = near.get(LOG_PRICE, sectors.sectorOf(s), i);
            x[at + 1] = (near.get(POSITIONS, sectors.sectorOf(s), i) - start.jobs(s, i)) / economy.employment(i);
        });
    }

    @Override
    public void residuals(Conditions now, double[] f, int from) {
        forEachUnknown(from, (s, i, at) -> {
            int sector = sectors.sectorOf(s);
            f[at] = logPrice[s][i] - nextLogPrice[s][i];
            f[at + 1] = (supposedJobs[s][i] - now.get(JOBS_WANTED, sector, i) * Accounts.openShare(now, sector, i))
                    / economy.employment(i);
        });
    }

    private interface Unknown {
        void visit(int industry, int place, int index);
    }

    private void forEachUnknown(int from, Unknown unknown) {
        for (int s = 0; s < table.size(); s++) {
            for (int i = 0; i < places; i++) {
                unknown.visit(s, i, from + 2 * (s * places + i));
            }
        }
    }

    @Override
    public void rest(Conditions now, int place, double jobs) {
        double supposed = 0;
        for (double[] ofIndustry : supposedJobs) {
            supposed += ofIndustry[place];
        }
        for (int s = 0; s < table.size(); s++) {
            stocks.positions[sectors.sectorOf(s)][place] = supposedJobs[s][place] * jobs / supposed;
        }
    }

    @Override
    public Elasticities elasticities(int place) {
        double wage = 0;
        for (int s = 0; s < table.size(); s++) {
            wage += start.jobs(s, place)
                    * (1
                            + table.industry(s).tradeElasticity()
                                    * table.industry(s).laborShare());
        }
        return new Elasticities(wage / economy.employment(place), 0.3, 0.15);
    }
}
