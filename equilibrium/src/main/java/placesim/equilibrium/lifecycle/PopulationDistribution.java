package placesim.equilibrium.lifecycle;

import static placesim.core.Vectors.dot;
import static placesim.core.lifecycle.LifecycleEconomy.ACTIVITIES;
import static placesim.core.lifecycle.LifecycleEconomy.COLLEGE;
import static placesim.core.lifecycle.LifecycleEconomy.GOODS;
import static placesim.core.lifecycle.LifecycleEconomy.GROUPS;
import static placesim.core.lifecycle.LifecycleEconomy.HOME;
import static placesim.core.lifecycle.LifecycleEconomy.TYPES;
import static placesim.core.lifecycle.LifecycleParameter.COHORT_SIZE;
import static placesim.core.lifecycle.LifecycleParameter.COLLEGE_SHARE;
import static placesim.core.lifecycle.YearTotal.AT_RISK;
import static placesim.core.lifecycle.YearTotal.GRANTS;
import static placesim.core.lifecycle.YearTotal.LEAVERS;
import static placesim.core.lifecycle.YearTotal.LEFT_FOR;
import static placesim.core.lifecycle.YearTotal.PEOPLE;
import static placesim.core.lifecycle.YearTotal.PLACED;
import static placesim.core.lifecycle.YearTotal.PLACED_UTILITY;
import static placesim.core.lifecycle.YearTotal.PLACED_VALUE;
import static placesim.core.lifecycle.YearTotal.RAISED;
import static placesim.core.lifecycle.YearTotal.RAISED_UTILITY;
import static placesim.core.lifecycle.YearTotal.RAISED_VALUE;
import static placesim.core.lifecycle.YearTotal.SKILL;
import static placesim.core.lifecycle.YearTotal.TAXED_SUBSIDIES;
import static placesim.core.lifecycle.YearTotal.VETERANS;
import static placesim.core.lifecycle.YearTotal.VETERAN_VALUE;

import java.util.Arrays;
import placesim.core.lifecycle.ContinuationValues;
import placesim.core.lifecycle.ExperienceGrid;
import placesim.core.lifecycle.LifecycleEconomy;
import placesim.core.lifecycle.YearConditions;
import placesim.core.lifecycle.YearTotal;
import placesim.core.lifecycle.YearTotals;

/**
 * The people at the start of a year, spread over their states. It is never changed once it is made.
 *
 * <p>People who land between nodes are shared among them by the weights that interpolate values. A node's share can then
 * be negative, and every total is still that of the interpolating polynomial.
 */
final class PopulationDistribution {
    private final BackwardInduction planner;
    private final LifecycleEconomy economy;
    private final int choices;

    /** By home region, group, age and state. */
    private final double[][][][] raised;

    /** The same by the choice made before the first shock was known; empty until then. */
    private final double[][][][] placed;

    private final int yearsSincePlaced;
    private final double[][][] everyone;

    private PopulationDistribution(
            BackwardInduction planner, double[][][][] raised, double[][][][] placed, int yearsSincePlaced) {
        this.planner = planner;
        this.raised = raised;
        this.placed = placed;
        this.yearsSincePlaced = yearsSincePlaced;
        economy = planner.economy();
        choices = economy.choices();
        everyone = blank(planner);
        for (double[][][] home : raised) {
            for (int group = 0; group < GROUPS; group++) {
                for (int age = 0; age < economy.ages(); age++) {
                    for (int state = 0; state < home[group][age].length; state++) {
                        everyone[group][age][state] += home[group][age][state];
                    }
                }
            }
        }
    }

    private static double[][][] blank(BackwardInduction planner) {
        return planner.byNode(planner.economy().choices());
    }

    /** The people of a world in which every cohort has started alike and met these decisions. */
    static PopulationDistribution steady(BackwardInduction planner, Decisions decisions) {
        LifecycleEconomy economy = planner.economy();
        double[][][][] raised = new double[economy.regions()][][][];
        for (int home = 0; home < raised.length; home++) {
            raised[home] = blank(planner);
            enter(economy, raised[home], home, economy.region(home).homeShare(), economy.get(COLLEGE_SHARE));
        }
        planner.forEachGroup(group -> {
            for (double[][][] people : raised) {
                carryAll(planner, decisions, group, 0, people, people);
            }
        });
        return new PopulationDistribution(planner, raised, new double[0][][][], 0);
    }

    private static void enter(
            LifecycleEconomy economy, double[][][] people, int home, double homeShare, double collegeShare) {
        for (int group = 0; group < GROUPS; group++) {
            int education = group / TYPES;
            double firstType = economy.firstTypeShare(home, education);
            people[group][0] = new double[economy.choices()];
            people[group][0][ACTIVITIES * home + HOME] = economy.get(COHORT_SIZE)
                    * homeShare
                    * (education == COLLEGE ? collegeShare : 1 - collegeShare)
                    * (group % TYPES == 0 ? firstType : 1 - firstType);
        }
    }

    /** The same people, with these 25-year-olds in place of any that it has. */
    PopulationDistribution withEntrants(double[] homeShares, double collegeShare) {
        double[][][][] joined = new double[raised.length][][][];
        for (int home = 0; home < raised.length; home++) {
            joined[home] = Arrays.stream(raised[home]).map(double[][]::clone).toArray(double[][][]::new);
            enter(economy, joined[home], home, homeShares[home], collegeShare);
        }
        return new PopulationDistribution(planner, joined, placed, yearsSincePlaced);
    }

    /** The same people, with those past 25 marked by their last choice from now on. */
    PopulationDistribution marked() {
        double[][][][] marks = new double[choices][][][];
        Arrays.setAll(marks, last -> blank(planner));
        for (int group = 0; group < GROUPS; group++) {
            for (int age = 1; age < economy.ages(); age++) {
                for (int state = 0; state < everyone[group][age].length; state++) {
                    marks[state % choices][group][age][state] = everyone[group][age][state];
                }
            }
        }
        return new PopulationDistribution(planner, raised, marks, 0);
    }

    /** A year later, before anyone turns 25. */
    PopulationDistribution aged(Decisions decisions) {
        return new PopulationDistribution(
                planner,
                aged(raised, 0, decisions),
                aged(placed, yearsSincePlaced + 1, decisions),
                yearsSincePlaced + 1);
    }

    private double[][][][] aged(double[][][][] kinds, int youngest, Decisions decisions) {
        double[][][][] older = new double[youngest < economy.ages() ? kinds.length : 0][][][];
        Arrays.setAll(older, kind -> blank(planner));
        planner.forEachGroup(group -> {
            for (int kind = 0; kind < older.length; kind++) {
                carryAll(planner, decisions, group, youngest, kinds[kind], older[kind]);
            }
        });
        return older;
    }

    /** Adds one group's people of each age, from the youngest up, to the next age. */
    private static void carryAll(
            BackwardInduction planner,
            Decisions decisions,
            int group,
            int youngest,
            double[][][] people,
            double[][][] older) {
        for (int age = youngest; age + 1 < people[group].length; age++) {
            carry(planner, age, decisions.chance()[group][age], people[group][age], older[group][age + 1]);
        }
    }

    private static void carry(BackwardInduction planner, int age, double[] chance, double[] people, double[] older) {
        int choices = planner.economy().choices();
        for (int node = 0; node < people.length / choices; node++) {
            for (int choice = 0; choice < choices; choice++) {
                double choosers = 0;
                for (int state = node * choices; state < (node + 1) * choices; state++) {
                    choosers += people[state] * chance[state * choices + choice];
                }
                ExperienceGrid.Stencil stencil = planner.next(age, node, choice % ACTIVITIES);
                for (int k = 0; k < stencil.nodes().length; k++) {
                    older[stencil.nodes()[k] * choices + choice] += stencil.weights()[k] * choosers;
                }
            }
        }
    }

    /** Starts the totals with where people live and work, their skill, their moves and what these are paid. */
    YearTotals supply(Decisions decisions, YearConditions conditions) {
        YearTotals totals = new YearTotals(economy);
        double[][][] flows = new double[GROUPS][economy.ages()][];
        double[][][] skill = new double[GROUPS][economy.ages()][];
        planner.forEachGroup(group -> {
            for (int age = 0; age < economy.ages(); age++) {
                flows[group][age] = overPeople(everyone[group][age], decisions.chance()[group][age]);
                skill[group][age] = overPeople(everyone[group][age], decisions.skill()[group][age]);
            }
        });
        for (int group = 0; group < GROUPS; group++) {
            for (int age = 0; age < economy.ages(); age++) {
                record(totals, conditions, group / TYPES, age, flows[group][age], skill[group][age]);
            }
        }
        return totals;
    }

    /** The total over the nodes, at {@code last × choices + choice}, of an amount that each person has by state and choice. */
    private double[] overPeople(double[] people, double[] each) {
        double[] totals = new double[choices * choices];
        for (int pair = 0; pair < totals.length; pair++) {
            double total = 0;
            for (int state = pair / choices, cell = pair;
                    state < people.length;
                    state += choices, cell += totals.length) {
                total += people[state] * each[cell];
            }
            totals[pair] = total;
        }
        return totals;
    }

    private void record(
            YearTotals totals, YearConditions conditions, int education, int age, double[] flows, double[] skill) {
        for (int pair = 0; pair < flows.length; pair++) {
            int from = pair / choices / ACTIVITIES;
            int to = pair % choices / ACTIVITIES;
            int activity = pair % ACTIVITIES;
            totals.add(PEOPLE, to, education, activity, flows[pair]);
            totals.add(AT_RISK, from, education, age, flows[pair]);
            if (activity != HOME) {
                totals.add(SKILL, to, education, activity, skill[pair]);
            }
            if (from != to) {
                totals.add(LEAVERS, from, education, age, flows[pair]);
                totals.add(LEFT_FOR, from, education, to, age > 0 ? flows[pair] : 0);
                totals.add(GRANTS, to, flows[pair] * conditions.grant(education, age, from, to, false));
                totals.add(TAXED_SUBSIDIES, to, flows[pair] * conditions.grant(education, age, from, to, true));
            }
        }
    }

    /** Each region's share of the people of parents' age, as last year's choices left them. */
    double[] parents() {
        double[] shares = new double[economy.regions()];
        for (int group = 0; group < GROUPS; group++) {
            double[] people = everyone[group][economy.parentsAge() + 1];
            for (int state = 0; state < people.length; state++) {
                shares[state % choices / ACTIVITIES] += people[state] / economy.get(COHORT_SIZE);
            }
        }
        return shares;
    }

    /** Adds who gets what utility. A year's own is V less the prospects of the choices made. */
    void recordWelfare(YearTotals totals, Decisions decisions, ContinuationValues plan) {
        int half = economy.ages() / 2;
        for (int group = 0; group < GROUPS; group++) {
            int education = group / TYPES;
            for (int age = 0; age < economy.ages(); age++) {
                double[] value = decisions.value()[group][age];
                double[] utility = value.clone();
                double[] ones = new double[value.length];
                Arrays.fill(ones, 1);
                double[] chance = decisions.chance()[group][age];
                double[] prospects = plan.prospects()[group][age];
                for (int state = 0; state < utility.length; state++) {
                    int last = state % choices;
                    for (int choice = 0; choice < choices; choice++) {
                        utility[state] -= chance[state * choices + choice] * prospects[state - last + choice];
                    }
                    if (age >= half && last % ACTIVITIES == GOODS) {
                        double people = everyone[group][age][state];
                        totals.add(VETERANS, last / ACTIVITIES, education, 0, people);
                        totals.add(VETERAN_VALUE, last / ACTIVITIES, education, 0, people * value[state]);
                    }
                }
                for (int home = 0; home < raised.length; home++) {
                    double[] people = raised[home][group][age];
                    totals.add(RAISED, home, education, age, dot(people, ones));
                    totals.add(RAISED_UTILITY, home, education, age, dot(people, utility));
                    totals.add(RAISED_VALUE, home, education, age, dot(people, value));
                }
                for (int mark = 0; mark < placed.length; mark++) {
                    double[] people = placed[mark][group][age];
                    int position = YearTotals.position(mark % ACTIVITIES, age - yearsSincePlaced >= half);
                    totals.add(PLACED, mark / ACTIVITIES, education, position, dot(people, ones));
                    totals.add(PLACED_UTILITY, mark / ACTIVITIES, education, position, dot(people, utility));
                    totals.add(PLACED_VALUE, mark / ACTIVITIES, education, position, dot(people, value));
                }
            }
        }
    }

    /** Adds the utility that is not bought, choice by choice. An amenity is a share of {@code startingIncome}. */
    void recordTastes(YearTotals totals, Decisions decisions, YearConditions conditions, double startingIncome) {
        for (int group = 0; group < GROUPS; group++) {
            for (int age = 0; age < economy.ages(); age++) {
                double moving = economy.movingCost(group / TYPES, age);
                for (int pair = 0; pair < choices * choices; pair++) {
                    int last = pair / choices;
                    int choice = pair % choices;
                    int region = choice / ACTIVITIES;
                    double sure = economy.taste(group, choice)
                            + conditions.amenity(region) * startingIncome
                            - economy.switchingCost(group / TYPES, age, last % ACTIVITIES, choice % ACTIVITIES)
                            - (last / ACTIVITIES == region ? 0 : moving);
                    double[] people = everyone[group][age];
                    double total = 0;
                    for (int state = last; state < people.length; state += choices) {
                        int cell = state * choices + choice;
                        double shock = choice % ACTIVITIES == HOME ? decisions.skill()[group][age][cell] : 0;
                        total += people[state] * (sure * decisions.chance()[group][age][cell] + shock);
                    }
                    totals.add(YearTotal.TASTES, region, total);
                }
            }
        }
    }
}
