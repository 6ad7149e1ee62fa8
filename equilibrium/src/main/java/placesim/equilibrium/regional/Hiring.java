package placesim.equilibrium.regional;

import static placesim.core.regional.SectorQuantity.JOBS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import placesim.core.Flows;
import placesim.core.engine.IntList;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.Parameter;
import placesim.core.regional.Policy;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Quantity;
import placesim.core.regional.Shock;

/**
 * Which positions are filled, and by whom. Total employment, min(positions, L), does not depend on it.
 *
 * <p>Employers keep the staff that do not quit. In a labor shortage every vacancy has the same chance of being filled, so
 * a new plant, which has the most, is the shortest of staff.
 */
final class Hiring {
    private final Economy economy;
    private final Flows commuting;
    private final Stocks stocks;
    private final Accounts accounts;
    private final Migration migration;
    private final List<PlantStaff> plants;

    /** By workplace, the commuting links that lead there, as home and link in turn. */
    private final IntList[] arriving;

    private List<PlantStaff.Snapshot> before = List.of();

    Hiring(Economy economy, Policy policy, Stocks stocks, Accounts accounts, Migration migration) {
        this.economy = economy;
        this.stocks = stocks;
        this.accounts = accounts;
        this.migration = migration;
        commuting = economy.commuting();
        plants = policy.all()
                .filter(shock -> shock.is(Shock.Kind.PLANT_OPENING))
                .flatMapToInt(shock -> Arrays.stream(shock.places()))
                .distinct()
                .mapToObj(place -> new PlantStaff(economy, place))
                .toList();
        arriving = new IntList[economy.size()];
        Arrays.setAll(arriving, workplace -> new IntList());
        for (int home = 0; home < economy.size(); home++) {
            for (int link = commuting.first(home); link < commuting.end(home); link++) {
                arriving[commuting.destination(link)].add(home);
                arriving[commuting.destination(link)].add(link);
            }
        }
    }

    /** Notes how things stand before the stocks move. */
    void prepare(Conditions now) {
        before = snapshots(i -> now.get(Quantity.ATTACHED, i));
    }

    private List<PlantStaff.Snapshot> snapshots(IntToDoubleFunction attached) {
        return plants.stream()
                .map(plant -> plant.snapshot(stocks, attached.applyAsDouble(plant.place())))
                .toList();
    }

    /** Fills the moved stocks' positions, given the conditions at the start of the month. */
    void step(Conditions start, double[] attached) {
        for (int i = 0; i < economy.size(); i++) {
            ration(start, i, stocks.positions(i) - stocks.employment(i, stocks.participation[i] * attached[i]));
        }
        stepPlants(start, snapshots(i -> attached[i]));
    }

    /** Even at rest, commuters quit more often than residents, and so become more of those who look for work. */
    void stepAtRest(Conditions now) {
        prepare(now);
        stepPlants(now, before);
    }

    private void stepPlants(Conditions start, List<PlantStaff.Snapshot> after) {
        for (int k = 0; k < plants.size(); k++) {
            int i = plants.get(k).place();
            double opened = start.policyValues().get(PolicyVariable.OPENED, i);
            plants.get(k)
                    .step(
                            before.get(k),
                            after.get(k),
                            quitChance(i, home -> home == i),
                            quitChance(i, home -> home != i),
                            opened > 0 ? start.policyValues().get(PolicyVariable.RESERVED, i) / opened : 0);
        }
    }

    private void ration(Conditions start, int i, double shortage) {
        if (!(shortage > 0)) {
            for (double[] vacant : stocks.vacant) {
                vacant[i] = 0;
            }
            return;
        }
        double keep = (1 - quitChance(i, home -> true)) * (1 - economy.get(Parameter.TURNOVER_RATE) / 12);
        double openings = 0;
        for (int sector = 0; sector < stocks.vacant.length; sector++) {
            stocks.vacant[sector][i] = Math.max(0, stocks.positions[sector][i] - keep * start.get(JOBS, sector, i));
            openings += stocks.vacant[sector][i];
        }
        for (double[] vacant : stocks.vacant) {
            vacant[i] *= shortage / Math.max(shortage, openings);
        }
    }

    /** The chance of leaving a workplace in the month, by a move or a review, for those with certain homes. */
    private double quitChance(int workplace, IntPredicate homes) {
        double reviewRate = economy.parameters().get(Parameter.JOB_REVIEW_RATE);
        double quits = 0;
        double households = 0;
        for (int k = 0; k < arriving[workplace].size(); k += 2) {
            int home = arriving[workplace].get(k);
            int link = arriving[workplace].get(k + 1);
            if (homes.test(home)) {
                households += stocks.commuters[link];
                quits += stocks.commuters[link]
                        * (migration.leavingRate(home) + reviewRate * (1 - accounts.choice(home, link)));
            }
        }
        return households > 0 ? quits / households / 12 : 0;
    }

    void enterPlantStaff(Conditions now) {
        plants.forEach(plant -> now.set(Quantity.PLANT_JOBS_LOCAL, plant.place(), plant.residents()));
    }
}
