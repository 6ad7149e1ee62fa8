package placesim.models.regional;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import placesim.core.regional.Economy;
import placesim.core.regional.Government;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Timing;
import placesim.scenarios.model.NumberText;
import placesim.scenarios.model.YearSpan;

/** Says in plain words what a shock is, and who pays for it. */
record ShockSentence(ShockPlan plan, Economy economy, ShockSectors sectors, YearSpan span) {
    String text() {
        Timing timing = plan.timing();
        String when = (timing.startWhen() == null ? ", from " : ", once its trigger fires and not before ")
                + (span.start() + timing.start() / 12)
                + (timing.phaseIn() > 0 ? ", phased in over " + years(timing.phaseIn()) : "")
                + (timing.end() == Timing.NEVER ? "" : ", until 1 January " + (span.start() + timing.end() / 12))
                + (timing.duration() == Timing.NEVER ? "" : ", for " + years(timing.duration()))
                + (timing.stopWhen() == null ? "" : ", unless its trigger cuts it")
                + (timing.yearly().size() > 1 ? ". That is its peak, and its size changes by year" : "");
        String paid = plan.kind().isPaidFor() ? " " + payer(plan.policyValues()) : "";
        String deal = plan.incentive()
                .map(incentive -> " It gets " + NumberText.DOLLARS.size(incentive.dollars()) + " a year for "
                        + years(12 * incentive.years()) + ". " + payer(incentive.policyValues()))
                .orElse("");
        String sized = plan.budget().isPresent()
                ? " That size costs the budget of "
                        + NumberText.DOLLARS.size(plan.budget().getAsDouble()) + " in present value."
                : "";
        return what() + when + "." + paid + deal + terms(plan.deal()) + sized;
    }

    private String terms(Deal deal) {
        String delivered = deal.deliveredShare() < 1
                ? " It delivers " + NumberText.whole(plan.peak() * deal.deliveredShare()) + " of those jobs."
                : "";
        String invested = deal.investment()
                .map(investment -> " It is built in the " + years(12 * investment.years()) + " before, for "
                        + NumberText.DOLLARS.size(investment.dollars()) + ", and its assessed value falls by "
                        + percent(investment.depreciation()) + " of that each year, to " + percent(investment.floor())
                        + ".")
                .orElse("");
        String payments = deal.payments().stream().map(ShockSentence::payment).collect(Collectors.joining());
        String clawback = deal.clawback()
                .map(terms -> " It must pay back " + percent(terms.share()) + " of the grants if it has fewer than "
                        + NumberText.whole(terms.belowJobs()) + " jobs on 1 January "
                        + (span.start() + terms.month() / 12)
                        + (deal.isClawedBack(plan) ? ", and it does fall short." : "; here it has enough."))
                .orElse("");
        String balanced = deal.payments().stream()
                .map(Deal.Payment::payer)
                .distinct()
                .filter(payer -> payer != Government.NATIONAL)
                .map(payer -> " " + balancing(payer))
                .collect(Collectors.joining());
        return delivered + invested + payments + clawback + balanced;
    }

    private static String payment(Deal.Payment payment) {
        String lasts = " for " + years(12 * payment.years()) + ".";
        return " " + name(payment.payer())
                + switch (payment.kind()) {
                    case JOB_CREDIT ->
                        " gives $" + NumberText.whole(payment.size()) + " a year for each filled job," + lasts;
                    case ABATEMENT -> " abates " + percent(payment.size()) + " of its property tax" + lasts;
                    default -> " gives a grant of " + NumberText.DOLLARS.size(payment.size()) + ".";
                };
    }

    private static String percent(double share) {
        return NumberText.significant(100 * share, 3) + "%";
    }

    private static String name(Government government) {
        return switch (government) {
            case LOCAL -> "The local government";
            case STATE -> "The state";
            case NATIONAL -> "The national government";
        };
    }

    private String balancing(Government payer) {
        boolean taxes = (payer == Government.STATE
                        ? economy.jurisdictions().state()
                        : economy.jurisdictions().local())
                .raisesTaxes();
        return name(payer) + " pays, by " + (taxes ? "raising its taxes." : "cutting its services.");
    }

    private static String years(int months) {
        return NumberText.significant(months / 12.0, 3) + (months == 12 ? " year" : " years");
    }

    private String what() {
        String where = plan.where(economy);
        String industry = plan.employer()
                .industry()
                .map(choice -> " (" + choice.label() + ")")
                .orElse("");
        double size = plan.peak();
        String jobs = NumberText.whole(
                plan.byShare() ? Arrays.stream(plan.sizes(economy, sectors)).sum() : size);
        String noun = jobs.equals("1") ? " job" : " jobs";
        String dollars = NumberText.DOLLARS.level(size);
        String change = NumberText.PERCENT.change(size);
        double civilians = plan.civilianJobs(economy, sectors)
                * Collections.max(plan.timing().yearly());
        return switch (plan.kind()) {
            case BASE_CLOSURE ->
                where + " loses " + jobs + " military" + noun
                        + (civilians > 0 ? " and " + NumberText.whole(civilians) + " civilian jobs on the base" : "");
            case PLANT_OPENING ->
                "A plant" + industry + " opens in " + where + " with " + jobs + noun
                        + (Double.isNaN(plan.employer().wage())
                                ? ""
                                : " that pay "
                                        + NumberText.DOLLARS.size(
                                                plan.employer().wage()) + " a year");
            case PLANT_CLOSING -> "A plant" + industry + " closes in " + where + ", with the loss of " + jobs + noun;
            case PROCUREMENT -> "Purchases" + industry + " of " + dollars + " a year are made in " + where;
            case GRANT -> "The local government of " + where + " gets " + dollars + " a year";
            case AID -> "Public capital is built in " + where + " for " + dollars + " a year";
            case WAGE_SUBSIDY ->
                "Employers" + industry + " in " + where + " get " + NumberText.PERCENT.level(size) + " of wages back";
            case MOVING_SUBSIDY ->
                "Each household that moves "
                        + (plan.policyValues().containsKey(PolicyVariable.MOVE_IN) ? "to " : "out of ") + where
                        + " gets " + dollars;
            case TAX_CHANGE -> taxName() + " in " + where + " changes by " + NumberText.POINTS.change(size);
            case HOUSING_REFORM ->
                "The elasticity of housing supply in " + where + " becomes " + NumberText.asTyped(size);
            case PRODUCTIVITY -> "Productivity" + industry + " in " + where + " changes by " + change;
            case AMENITY -> "The appeal of living in " + where + " changes by " + change + " of income";
            case LOCAL_DEMAND -> "Households' spending in " + where + " changes by " + change;
            case HOUSING_DEMAND -> "Demand for housing in " + where + " changes by " + change;
        };
    }

    private String payer(Map<PolicyVariable, Double> variables) {
        if (variables.containsKey(PolicyVariable.LOCAL_INCENTIVE)) {
            return balancing(Government.LOCAL);
        }
        if (variables.keySet().stream().anyMatch(PolicyVariable::isStateFinancing)) {
            return balancing(Government.STATE);
        }
        return variables.keySet().stream().anyMatch(PolicyVariable::isTaxed)
                ? "An equal tax on every "
                        + (economy.jurisdictions().everyonePays()
                                ? "modelled household"
                                : "household of the kept places")
                        + " pays for it."
                : "Taxpayers outside the modelled places pay for it.";
    }

    private String taxName() {
        if (plan.policyValues().containsKey(PolicyVariable.STATE_TAX_CHANGE)) {
            return "The state's tax on income";
        }
        if (plan.policyValues().containsKey(PolicyVariable.INCOME_TAX_CHANGE)) {
            return "The local tax on income";
        }
        return "The local tax on " + (plan.byValue() ? "the value of homes" : "rent");
    }
}
