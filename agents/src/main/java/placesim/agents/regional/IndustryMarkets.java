package placesim.agents.regional;

import static placesim.core.regional.Quantity.BASE_SPENDING;
import static placesim.core.regional.Quantity.CONSTRUCTION;
import static placesim.core.regional.Quantity.HOUSEHOLD_SPENDING;
import static placesim.core.regional.Quantity.PRODUCTIVITY_INDEX;
import static placesim.core.regional.Quantity.PUBLIC_SPENDING;
import static placesim.core.regional.Quantity.WAGE_INDEX;
import static placesim.core.regional.SectorQuantity.DEMAND;
import static placesim.core.regional.SectorQuantity.JOBS;
import static placesim.core.regional.SectorQuantity.JOBS_WANTED;
import static placesim.core.regional.SectorQuantity.LOG_COST;
import static placesim.core.regional.SectorQuantity.LOG_PRICE;
import static placesim.core.regional.SectorQuantity.LOG_PRODUCTIVITY;
import static placesim.core.regional.SectorQuantity.MARKET_WEIGHT;
import static placesim.core.regional.SectorQuantity.ORDERS;
import static placesim.core.regional.SectorQuantity.OUTPUT;
import static placesim.core.regional.SectorQuantity.SELLER_WEIGHT;

import java.util.Arrays;
import placesim.core.Logs;
import placesim.core.Vectors;
import placesim.core.engine.Archive;
import placesim.core.engine.ThreadPool;
import placesim.core.industries.Industry;
import placesim.core.industries.IndustryTable;
import placesim.core.industries.Technology;
import placesim.core.industries.TradeShares;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.IndustrySectors;
import placesim.core.regional.PolicyValues;
import placesim.core.regional.PolicyVariable;

/**
 * One market for each industry. An establishment asks a price that covers its wages and last month's prices of what it
 * buys. Each place spreads its purchases over sellers by their starting shares and those prices. Orders between places
 * are added up here, and not invoice by invoice. The symbols are those of docs/industries.md.
 */
final class IndustryMarkets implements GoodsMarket {
    private final Economy economy;
    private final IndustrySectors sectors;
    private final IndustryTable table;
    private final double[] householdShare;
    private final double[] governmentShare;

    /** ln P̂ by industry and place: what buyers pay this month, and what this month's sellers ask of them. */
    private final double[][] logPaid;

    private final double[][] logAsked;

    IndustryMarkets(Economy economy, IndustrySectors sectors) {
        this.economy = economy;
        this.sectors = sectors;
        table = sectors.table();
        householdShare = table.byIndustry(Industry::householdShare);
        governmentShare = table.byIndustry(Industry::governmentShare);
        logPaid = new double[table.size()][economy.size()];
        logAsked = new double[table.size()][economy.size()];
    }

    private double logBasket(double[] shares, int place) {
        double sum = 0;
        for (int industry = 0; industry < logPaid.length; industry++) {
            sum += shares[industry] * logPaid[industry][place];
        }
        return sum;
    }

    @Override
    public double logConsumerPrice(Conditions now, int place) {
        return logBasket(householdShare, place);
    }

    @Override
    public double logPublicPrice(Conditions now, int place) {
        return logBasket(governmentShare, place);
    }

    @Override
    public void postOrders(Conditions now, ThreadPool pool) {
        double[] logWage = economy.byPlace(place -> Logs.log(now.get(WAGE_INDEX, place)));
        double[] logProductivity = economy.byPlace(place -> Logs.log(now.get(PRODUCTIVITY_INDEX, place)));
        pool.forEach(sectors.count(), (long) sectors.count() * economy.size(), sector -> {
            ask(now, sector, logWage, logProductivity);
            produce(now, sector);
        });
        sectors.start().forEachIndustry(pool, industry -> {
            buy(now, industry);
            double[] appeal = compareSellers(now, industry);
            sell(now, industry, appeal, spreadPurchases(now, industry, appeal));
        });
    }

    /** c = (ŵ (1 − subsidy))^ℓ Π P̂^a / B̂. */
    private void ask(Conditions now, int sector, double[] logWage, double[] logProductivity) {
        Technology technology = sectors.technology(sector);
        PolicyValues policy = now.policyValues();
        double[] logCost = now.column(LOG_COST, sector);
        double[] own = now.column(LOG_PRODUCTIVITY, sector);
        double[] subsidy = policy.rates(PolicyVariable.SUBSIDY, sector);
        double[] gain = policy.column(PolicyVariable.PRODUCTIVITY_CHANGE, sector);
        Arrays.fill(logCost, 0);
        Vectors.addRows(logCost, technology.purchases(), logPaid);
        for (int i = 0; i < logCost.length; i++) {
            own[i] = logProductivity[i] + Logs.log(1 + gain[i]);
            logCost[i] = technology.laborShare() * (logWage[i] + Logs.log(1 - subsidy[i])) + logCost[i] - own[i];
        }
    }

    /** The output of the jobs that are filled. */
    private void produce(Conditions now, int sector) {
        Technology technology = sectors.technology(sector);
        double[] valuePerJob = sector < sectors.plants()
                ? Arrays.stream(now.column(LOG_COST, sector))
                        .map(StrictMath::exp)
                        .toArray()
                : netWage(now, sector);
        Vectors.multiply(valuePerJob, now.column(JOBS, sector), valuePerJob);
        Vectors.multiply(valuePerJob, sectors.start().pay(technology.industry()), valuePerJob);
        Arrays.fill(now.column(OUTPUT, sector), 0);
        Vectors.addTo(now.column(OUTPUT, sector), technology.relativePay() / technology.laborShare(), valuePerJob);
    }

    /** ŵ (1 − subsidy). */
    private static double[] netWage(Conditions now, int sector) {
        double[] wage = now.column(WAGE_INDEX).clone();
        double[] subsidy = now.policyValues().rates(PolicyVariable.SUBSIDY, sector);
        for (int i = 0; i < wage.length; i++) {
            wage[i] *= 1 - subsidy[i];
        }
        return wage;
    }

    /** D: what each place's firms, households, base and governments buy, less what its new plants sell to them. */
    private void buy(Conditions now, int industry) {
        int sector = sectors.sectorOf(industry);
        double[] demand = now.column(DEMAND, sector);
        double[] perDollar = sectors.purchasesFrom(industry);
        for (int plant = 0; plant < sectors.plants(); plant++) {
            if (sectors.industryOf(plant) == industry) {
                perDollar[plant] -= sectors.kindsOfPlant().get(plant).localSales();
            }
        }
        Arrays.fill(demand, 0);
        Vectors.addRows(demand, perDollar, now.columns(OUTPUT));
        PolicyValues policy = now.policyValues();
        double buildingShare = sectors.buildingShare(industry);
        Vectors.addTo(demand, householdShare[industry], now.column(HOUSEHOLD_SPENDING));
        Vectors.addTo(demand, householdShare[industry], now.column(BASE_SPENDING));
        Vectors.addTo(demand, governmentShare[industry], now.column(PUBLIC_SPENDING));
        Vectors.addTo(demand, buildingShare, now.column(CONSTRUCTION));
        Vectors.addTo(demand, buildingShare, policy.column(PolicyVariable.AID));
        Vectors.addTo(demand, 1, policy.column(PolicyVariable.PROCUREMENT, sector));
        Vectors.addTo(demand, 1, policy.column(PolicyVariable.INVESTMENT, sector));
        for (int place = 0; place < demand.length; place++) {
            demand[place] = demand[place] < 0 ? 0 : demand[place];
        }
        System.arraycopy(logPaid[industry], 0, now.column(LOG_PRICE, sector), 0, demand.length);
    }

    /** Each seller's c^−θ. */
    private double[] compareSellers(Conditions now, int industry) {
        double elasticity = table.industry(industry).tradeElasticity();
        double[] appeal = now.column(LOG_COST, sectors.sectorOf(industry)).clone();
        for (int i = 0; i < appeal.length; i++) {
            appeal[i] = StrictMath.exp(-elasticity * appeal[i]);
        }
        return appeal;
    }

    /** Posts Φ and next month's prices, and returns D / Φ for each buyer. */
    private double[] spreadPurchases(Conditions now, int industry, double[] appeal) {
        int sector = sectors.sectorOf(industry);
        double elasticity = table.industry(industry).tradeElasticity();
        TradeShares shares = sectors.start().trade(industry);
        double[] open = new double[economy.size()];
        double[] closed = now.policyValues().column(PolicyVariable.CLOSED, sector);
        boolean allOpen = true;
        for (int i = 0; i < open.length; i++) {
            open[i] = closed[i] != 0 && sectors.jobs(sector, i) > 0 ? 1 - closed[i] / sectors.jobs(sector, i) : 1;
            allOpen &= open[i] == 1;
        }
        double[] weight = now.column(SELLER_WEIGHT, sector);
        Vectors.multiply(open, appeal, weight);
        double[] market = now.column(MARKET_WEIGHT, sector);
        shares.sumOverSellers(weight, market);
        if (!allOpen) {
            shares.sumOverSellers(open, open);
        }
        double[] demand = now.column(DEMAND, sector);
        double[] purchases = new double[economy.size()];
        for (int n = 0; n < purchases.length; n++) {
            market[n] += shares.outsideShare(n);
            if (market[n] > 0) {
                logAsked[industry][n] =
                        Logs.log((allOpen ? 1 : open[n] + shares.outsideShare(n)) / market[n]) / elasticity;
                purchases[n] = demand[n] / market[n];
            }
        }
        return purchases;
    }

    /** Posts each seller's orders, and the jobs that they call for. */
    private void sell(Conditions now, int industry, double[] appeal, double[] purchases) {
        int sector = sectors.sectorOf(industry);
        TradeShares shares = sectors.start().trade(industry);
        double laborShare = table.industry(industry).laborShare();
        double[] sales = new double[purchases.length];
        shares.sumOverBuyers(purchases, sales);
        double[] pay = sectors.start().pay(industry);
        double[] civiliansCut = now.policyValues().column(PolicyVariable.CIVILIAN_CUT, sector);
        double[] netWage = netWage(now, sector);
        double[] wanted = now.column(JOBS_WANTED, sector);
        for (int i = 0; i < sales.length; i++) {
            double perJob = pay[i] / laborShare;
            sales[i] = Math.max(0, sales[i] + shares.outsideSales(i) - perJob * civiliansCut[i]);
            wanted[i] = appeal[i] * sales[i] / (perJob * netWage[i]);
        }
        Vectors.multiply(now.column(SELLER_WEIGHT, sector), sales, now.column(ORDERS, sector));
    }

    @Override
    public void closeMonth() {
        Arrays.setAll(logPaid, industry -> logAsked[industry].clone());
    }

    @Override
    public void archive(Archive archive) {
        archive.table("log_prices", logPaid);
    }
}
