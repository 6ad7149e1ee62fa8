package placesim.models.regional;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import placesim.core.Range;
import placesim.core.regional.Incentive;
import placesim.core.regional.PolicyVariable;
import placesim.core.regional.Timing;
import placesim.models.regional.industries.Industries;
import placesim.models.regional.industries.IndustryChoice;
import placesim.scenarios.geography.PlaceFinder;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.Key;
import placesim.scenarios.input.Mistakes;
import placesim.scenarios.input.Section;
import placesim.scenarios.input.TableSource;
import placesim.scenarios.model.ShockKeys;
import placesim.scenarios.model.YearSpan;

/** Reads one entry of {@code shocks} or {@code background}. */
final class ShockReader {
    private static final String LUMP_SUM = "lump-sum";
    private static final String STATE = "state";

    static final Key FINANCING = Key.choice(
            "financing",
            "who pays: all households equally, outsiders or the place's state",
            LUMP_SUM,
            "outside",
            STATE);
    static final Key PROCUREMENT_FINANCING = Key.optionalChoice(
            "financing",
            "who pays: by default outsiders, or else all households equally or the place's state",
            List.of("outside", LUMP_SUM, STATE));

    static final Key BUT_FOR = Key.number(
            "but_for",
            Range.POSITIVE_SHARE,
            "the chance that the plant would not come without the incentive. Bartik's review of the evidence puts it at 0.02 to 0.25; 1 credits the incentive with everything");
    static final Key INCENTIVE = Key.block(
            "incentive",
            "a payment to the plant's owners, which needs but_for inside it or beside it",
            Key.number("dollars", Range.POSITIVE, "the dollars paid a year").required(),
            Key.whole("years", 10, 1, 200, "the years of payment; it stops early if the plant does"),
            Key.choice(
                    "financing",
                    "who pays: all households, outsiders, the local budget or the state",
                    LUMP_SUM,
                    "outside",
                    "local",
                    STATE),
            BUT_FOR);

    static final Key INDUSTRY = Key.text(
            "industry",
            "the industry, by name, NAICS code or group; by default manufacturing for a plant, and else all");

    private final YearSpan span;
    private final boolean hasIndustries;
    private final boolean hasStates;
    private final double priceToRent;
    private final Optional<Industries> industries;
    private final Optional<PlaceFinder> finder;
    private final Inputs inputs;

    /** Without a finder, where the places could not be read, only the other keys are checked. */
    ShockReader(
            YearSpan span,
            Optional<PlaceFinder> finder,
            Inputs inputs,
            boolean hasStates,
            double priceToRent,
            boolean hasIndustries,
            Optional<Industries> industries) {
        this.hasStates = hasStates;
        this.priceToRent = priceToRent;
        this.hasIndustries = hasIndustries;
        this.industries = industries;
        this.span = span;
        this.finder = finder;
        this.inputs = inputs;
    }

    /** No plan if the entry has a mistake, and several if it is a series for several places. */
    List<ShockPlan> read(Section shock) {
        Mistakes mistakes = shock.mistakes();
        int before = mistakes.count();
        ShockKind kind =
                ShockKeys.kind(shock, new RegionalModel()).map(ShockKind::of).orElse(null);
        int[] places = ShockKeys.places(shock, finder);
        Timing timing = new TimingReader(span, finder).read(shock, places);
        if (kind == null) {
            return List.of();
        }
        boolean isSeries = kind != ShockKind.HOUSING_REFORM && shock.has("series");
        Optional<TableSource> series = isSeries ? TableSource.read(shock, "series", inputs) : Optional.empty();
        boolean byShare = kind == ShockKind.BASE_CLOSURE && !isSeries && !shock.has("jobs");
        boolean byBudget = kind.takes("budget") && shock.has("budget");
        OptionalDouble budget = byBudget ? OptionalDouble.of(shock.number("budget")) : OptionalDouble.empty();
        String sizeKey = isSeries ? "series" : byShare ? "share" : byBudget ? "budget" : kind.sizeKey();
        double size = isSeries ? 1 : byBudget ? BudgetSizer.firstGuess(kind) : shock.number(sizeKey);
        Deal deal = kind == ShockKind.PLANT_OPENING
                ? new DealReader(span, hasStates && hasIndustries).read(shock, timing)
                : Deal.NONE;
        if (byBudget) {
            shock.refuseBoth("a shock", "budget", kind.sizeKey());
            shock.refuseBoth("a shock", "budget", "series");
            if (kind == ShockKind.PLANT_OPENING && !deal.has(Incentive.JOB_CREDIT)) {
                shock.mistake(
                        "budget",
                        "a plant's 'budget' buys jobs at the price of a job credit, and it has none. Add a job-credit to 'incentives', or give 'jobs'.");
            }
        }
        if (isSeries) {
            requireAlone(shock, kind);
        } else {
            shock.require("where");
        }
        if (kind == ShockKind.BASE_CLOSURE && !isSeries) {
            shock.refuseBoth("a base closure", "jobs", "share");
        }
        ShockPlan plan = new ShockPlan(
                shock.where(sizeKey),
                kind,
                places,
                size,
                byShare,
                kind == ShockKind.TAX_CHANGE && shock.has("government"),
                kind == ShockKind.TAX_CHANGE ? taxChange(shock) : policyValues(shock, kind, deal.deliveredShare()),
                timing,
                kind == ShockKind.PLANT_OPENING ? incentive(shock) : Optional.empty(),
                employer(shock, kind),
                deal,
                budget);
        shock.finish();
        if (mistakes.count() > before || finder.isEmpty()) {
            return List.of();
        }
        return series.map(source -> mistakes.attempt(() -> SeriesTable.read(source, plan, span, finder.get(), mistakes))
                        .orElse(List.of()))
                .orElse(List.of(plan));
    }

    /** Reads the keys that need industries. */
    private ShockPlan.Employer employer(Section shock, ShockKind kind) {
        List<String> keys = Stream.of("industry", "wage", "local_sales", "civilian_jobs")
                .filter(kind::takes)
                .toList();
        if (!hasIndustries) {
            keys.stream()
                    .filter(shock::has)
                    .forEach(
                            key -> shock.mistake(
                                    key,
                                    "'" + key
                                            + "' needs industries. Add 'economy: us' or 'industries: us' to the scenario, or remove it."));
            return new ShockPlan.Employer(Optional.empty(), Double.NaN, 0, Double.NaN);
        }
        ToDoubleBiFunction<String, Double> number = (key, fallback) ->
                keys.contains(key) ? shock.optionalNumber(key).orElse(fallback) : fallback;
        Optional<String> typed = keys.contains("industry") ? shock.text("industry") : Optional.empty();
        if (!shock.given().contains("industry")
                && (kind == ShockKind.PLANT_OPENING || kind == ShockKind.PLANT_CLOSING)) {
            if (industries.map(Industries::canImputeMix).orElse(true)) {
                typed = Optional.of(shock.text("industry", "manufacturing"));
            } else {
                shock.require("industry", "Name one of the industries of your table.");
            }
        }
        Optional<IndustryChoice> choice = typed.flatMap(name ->
                industries.flatMap(known -> shock.mistakes().attempt(() -> known.find(name, shock.where("industry")))));
        return new ShockPlan.Employer(
                choice,
                number.applyAsDouble("wage", Double.NaN),
                number.applyAsDouble("local_sales", 0.0),
                number.applyAsDouble("civilian_jobs", Double.NaN));
    }

    /** A series gives the size and the years itself. */
    private static void requireAlone(Section shock, ShockKind kind) {
        for (String key : List.of(kind.sizeKey(), "year", "start_when", "incentive")) {
            if (shock.has(key)) {
                shock.mistake(
                        key,
                        "'series' gives the size in each year, so '" + key + "' cannot stand beside it. Remove one.");
            }
        }
        shock.omit("year");
    }

    /** A point of tax on a home's value is price_to_rent points on its rent. */
    private Map<PolicyVariable, Double> taxChange(Section shock) {
        boolean onProperty = shock.word("tax").equals("property");
        Optional<String> government = shock.choice("government");
        if (!government.equals(Optional.of(STATE))) {
            return onProperty
                    ? Map.of(PolicyVariable.PROPERTY_TAX_CHANGE, government.isPresent() ? priceToRent : 1.0)
                    : Map.of(PolicyVariable.INCOME_TAX_CHANGE, 1.0);
        }
        if (onProperty) {
            shock.mistake(
                    "government", "only local governments tax property. Write 'government: local', or 'tax: income'.");
        }
        return Map.of(PolicyVariable.STATE_TAX_CHANGE, 1.0);
    }

    private static Map<PolicyVariable, Double> policyValues(Section shock, ShockKind kind, double delivered) {
        PolicyVariable variable = kind.variable();
        Optional<PolicyVariable> taxed = kind.taxed();
        if (kind == ShockKind.MOVING_SUBSIDY && shock.word("direction").equals("out")) {
            variable = PolicyVariable.MOVE_OUT;
            taxed = Optional.of(PolicyVariable.TAXED_MOVE_OUT);
        }
        Map<PolicyVariable, Double> policyValues = new EnumMap<>(Map.of(variable, delivered));
        String financing = taxed.isPresent()
                ? shock.word("financing")
                : kind == ShockKind.PROCUREMENT ? shock.choice("financing").orElse("") : "";
        if (financing.equals(LUMP_SUM)) {
            policyValues.put(taxed.orElse(PolicyVariable.TAXED_DOLLARS), 1.0);
        } else if (financing.equals(STATE)) {
            policyValues.put(PolicyVariable.valueOf("STATE_" + variable.name()), 1.0);
        }
        if (kind == ShockKind.PLANT_OPENING) {
            policyValues.put(PolicyVariable.RESERVED, delivered * shock.number("local_hiring"));
        }
        return policyValues;
    }

    private static Optional<ShockPlan.Incentive> incentive(Section shock) {
        if (!shock.has("incentive")) {
            if (shock.has("but_for") && !shock.has("incentives")) {
                shock.mistake(
                        "but_for",
                        "but_for is about an incentive, and this plant has none. Add 'incentive: {dollars: ...}', or remove it.");
            }
            return Optional.empty();
        }
        Section deal = shock.section("incentive");
        double dollars = deal.number("dollars");
        int years = deal.whole("years");
        Map<PolicyVariable, Double> policyValues = new EnumMap<>(Map.of(PolicyVariable.INCENTIVE, 1.0));
        switch (deal.word("financing")) {
            case LUMP_SUM -> policyValues.put(PolicyVariable.TAXED_DOLLARS, 1.0);
            case "local" -> policyValues.put(PolicyVariable.LOCAL_INCENTIVE, 1.0);
            case STATE -> policyValues.put(PolicyVariable.STATE_INCENTIVE, 1.0);
            default -> {}
        }
        // It may stand in the incentive's block or beside it.
        double butFor = (shock.has("but_for") ? shock : deal).number("but_for");
        deal.finish();
        return Optional.of(new ShockPlan.Incentive(dollars, years, policyValues, butFor));
    }
}
