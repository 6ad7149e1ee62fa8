package placesim.scenarios.geography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import placesim.core.Distances;
import placesim.core.InputException;
import placesim.core.Place;
import placesim.core.Range;
import placesim.core.regional.Parameter;
import placesim.core.regional.PlaceData;
import placesim.scenarios.Provenance;
import placesim.scenarios.Provenance.Status;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.MessageText;
import placesim.scenarios.input.Mistakes;
import placesim.scenarios.input.NumberStyle;
import placesim.scenarios.input.Row;
import placesim.scenarios.input.Section;
import placesim.scenarios.input.Table;
import placesim.scenarios.input.TableOptions;
import placesim.scenarios.input.TableSource;

/**
 * Every place of a geography, before {@code keep} picks from them.
 *
 * @param data NaN where a cell was blank
 * @param gaps for each place, a message about a blank that would stop it from being modelled, or an empty string
 * @param column finds a further column of the table by its header, as one text for each place
 * @param kind {@code us-counties}, {@code grid}, {@code table}, or {@code distances} for a table without coordinates
 * @param provenance tells the sources of the figures of some of the places
 * @param own how many of the places may be kept; any after them belong to the outside world
 */
record PlacesTable(
        List<PlaceData> data,
        List<String> gaps,
        Function<String, List<String>> column,
        boolean hasMilitary,
        String kind,
        Function<int[], List<Provenance>> provenance,
        int own) {
    static final List<String> REQUIRED = List.of("id", "lat", "lon", "workers", "wage");
    static final List<String> REQUIRED_WITH_DISTANCES = List.of("id", "workers", "wage");
    static final List<String> COLUMNS = List.of(
            "id",
            "name",
            "state",
            "lat",
            "lon",
            "workers",
            "wage",
            "population",
            "unemployment_rate",
            "unemployed",
            "rent",
            "military",
            "housing_elasticity",
            "tradable_share");

    /** Gravity compares every pair of places, which takes seconds at this size. */
    static final int MOST_PLACES = 20_000;

    static final Range WORKERS = new Range(1, 1e9, "from 1 to a billion");
    private static final Range LATITUDE = Range.of(-90, 90);
    private static final Range LONGITUDE = Range.of(-180, 180);
    private static final Range MILITARY = Range.of(0, 1e9);
    private static final Range UNEMPLOYMENT = new Range(0, 0.9, "a fraction from 0 to 0.9");

    List<Place> places() {
        return data.stream().map(PlaceData::place).toList();
    }

    static PlacesTable builtIn(Inputs inputs, Mistakes mistakes) {
        TableSource source = new TableSource(inputs.builtIn("geography/us-counties.csv"), TableOptions.none());
        PlacesTable table = asWritten(source.open(REQUIRED, mistakes), REQUIRED, mistakes);
        return new PlacesTable(
                table.data,
                table.gaps,
                table.column,
                false,
                "us-counties",
                kept -> List.of(
                        new Provenance(
                                "Counties and their centres",
                                Status.OBSERVED,
                                "US Census Bureau boundaries, by way of us-atlas"),
                        new Provenance(
                                "Population",
                                Status.IMPUTED,
                                "ZIP code populations from SimpleMaps (https://simplemaps.com/data/us-zips), shared among counties"),
                        new Provenance("Workers", Status.IMPUTED, "49.7% of population"),
                        new Provenance("Unemployment", Status.IMPUTED, "2009 rates, rescaled to a normal year"),
                        new Provenance(
                                "Wages and rents", Status.IMPUTED, "a regression on density, income and schooling")),
                table.own);
    }

    /** These places, and as their outside world the counties that they do not cover. */
    PlacesTable amid(PlacesTable counties) {
        PlaceIds ids = new PlaceIds(places());
        List<PlaceData> all = new ArrayList<>(data);
        counties.data.stream()
                .filter(county -> !BuiltInCounties.isCovered(county.place().id(), id -> ids.find(id) >= 0))
                .forEach(all::add);
        List<String> allGaps = new ArrayList<>(gaps);
        allGaps.addAll(Collections.nCopies(all.size() - own, ""));
        return new PlacesTable(all, allGaps, column, hasMilitary, kind, provenance, own);
    }

    /** With positions scaled from the distances, unless every place has coordinates. */
    PlacesTable located(Distances distances) {
        if (places().stream().noneMatch(place -> Double.isNaN(place.lat() + place.lon()))) {
            return this;
        }
        List<Place> laidOut = MultidimensionalScaling.laidOut(places(), distances);
        List<PlaceData> moved = new ArrayList<>();
        for (PlaceData place : data) {
            moved.add(new PlaceData(
                    laidOut.get(moved.size()),
                    place.workers(),
                    place.wage(),
                    place.population(),
                    place.unemploymentRate(),
                    place.rent(),
                    place.military(),
                    place.housingElasticity(),
                    place.tradableShare()));
        }
        return new PlacesTable(moved, gaps, column, hasMilitary, "distances", provenance, own);
    }

    /** A user's table, with warnings of values that are legal but surely mistyped. */
    static PlacesTable read(Table table, List<String> required, Mistakes mistakes) {
        PlacesTable places = asWritten(table, required, mistakes);
        new MistypedValues(table, places.data, mistakes).warn();
        return places;
    }

    private static PlacesTable asWritten(Table table, List<String> required, Mistakes mistakes) {
        if (table.rows().size() > MOST_PLACES) {
            throw new InputException(
                    table.where(table.rows().get(MOST_PLACES)) + ": the table has more than the limit of "
                            + MessageText.count(MOST_PLACES, "place") + ". Merge places, or pick some with 'rows'.");
        }
        boolean lostZeros = lostZeros(table);
        List<PlaceData> data = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        Map<String, Row> seen = new HashMap<>();
        List<String> states = Spellings.states(table, mistakes);
        for (Row row : table.rows()) {
            String written = table.text(row, "id");
            String id = lostZeros && written.length() == 4 ? "0" + written : written;
            Row earlier = seen.putIfAbsent(id, row);
            if (id.isEmpty()) {
                mistakes.add(table.where(row), "the id is blank. Give the place an id, or remove the row.");
            } else if (earlier != null) {
                mistakes.add(
                        table.where(row),
                        "the id " + MessageText.quote(id) + " is repeated; it first stands at line " + earlier.line()
                                + ". Keep one row a place, or pick rows with 'rows', such as {year: 2019}.");
            }
            data.add(place(table, row, id, states.get(data.size()), mistakes));
            gaps.add(required.stream()
                    .filter(column -> NumberStyle.isBlank(table.text(row, column)))
                    .findFirst()
                    .map(column -> table.where(row) + ": " + table.header(column) + " is blank for "
                            + MessageText.quote(id) + ". Fill it in, or leave the place out with 'drop: [" + id
                            + "]' under 'geography'.")
                    .orElse(""));
        }
        TotalRows.refuse(table, data, mistakes);
        if (lostZeros) {
            mistakes.warn(table.name() + ": four-digit ids were taken for county codes that lost their leading zero.");
        }
        Function<String, List<String>> column = header -> {
            if (!table.has(header)) {
                throw new InputException(table.noColumn(header));
            }
            return MessageText.fold(table.header(header)).equals(MessageText.fold(table.header("state")))
                    ? states
                    : Spellings.column(table, header, mistakes);
        };
        return new PlacesTable(
                data, gaps, column, table.has("military"), "table", kept -> provenance(table, kept), data.size());
    }

    /** What the table says of its own sources. A column of which it says nothing counts as observed. */
    private static List<Provenance> provenance(Table table, int[] kept) {
        List<Provenance> lines = new ArrayList<>();
        List<String> asGiven = new ArrayList<>();
        for (String column : COLUMNS.stream().skip(3).filter(table::has).toList()) {
            ColumnSources sources = new ColumnSources(table, column);
            Arrays.stream(kept)
                    .mapToObj(table.rows()::get)
                    .filter(row -> !NumberStyle.isBlank(table.text(row, column)))
                    .forEach(sources::add);
            lines.addAll(sources.provenance("Places: " + column, "place"));
            if (!sources.recorded()) {
                asGiven.add(column);
            }
        }
        if (!asGiven.isEmpty()) {
            lines.add(
                    0,
                    new Provenance(
                            "Places: " + String.join(", ", asGiven), Status.OBSERVED, "as given in the places table"));
        }
        return lines;
    }

    /** Whether the ids are county codes, of the US or Germany, some of which a spreadsheet has cut to four digits. */
    private static boolean lostZeros(Table table) {
        List<String> ids =
                table.rows().stream().map(row -> table.text(row, "id")).toList();
        if (ids.stream().anyMatch(id -> id.startsWith("0") || id.endsWith("000"))) {
            return false;
        }
        boolean countyLike = ids.stream().anyMatch(id -> id.length() == 5)
                || ids.stream().filter(id -> id.matches("\\d+[13579]")).count() > 0.9 * ids.size();
        return ids.stream().allMatch(id -> id.matches("\\d{4,5}"))
                && ids.stream().anyMatch(id -> id.length() == 4)
                && ids.size() > 2
                && countyLike;
    }

    private static PlaceData place(Table table, Row row, String id, String state, Mistakes mistakes) {
        BiFunction<String, Range, Double> cell = (column, range) ->
                mistakes.attempt(() -> table.number(row, column, range)).orElse(Double.NaN);
        String name = table.text(row, "name");
        Place place = new Place(
                id, name.isEmpty() ? id : name, state, cell.apply("lat", LATITUDE), cell.apply("lon", LONGITUDE));
        double workers = cell.apply("workers", WORKERS);
        double unemploymentRate = cell.apply("unemployment_rate", UNEMPLOYMENT);
        if (Double.isNaN(unemploymentRate) && !Double.isNaN(workers)) {
            Range count = new Range(0, UNEMPLOYMENT.high() * workers, "a count from 0 to 90% of the workers");
            unemploymentRate = cell.apply("unemployed", count) / workers;
        }
        return new PlaceData(
                place,
                workers,
                cell.apply("wage", Range.POSITIVE),
                cell.apply("population", Range.POSITIVE),
                unemploymentRate,
                cell.apply("rent", Range.POSITIVE),
                cell.apply("military", MILITARY),
                cell.apply("housing_elasticity", Parameter.HOUSING_ELASTICITY.range()),
                cell.apply("tradable_share", Range.SHARE));
    }

    /** Equal cells, with the id x0y0 in the south-west corner. They lie at the equator, where a degree is square. */
    static PlacesTable grid(Section grid) {
        int width = grid.whole("width");
        int height = grid.whole("height");
        double spacing = grid.number("spacing_km");
        double workers = grid.number("workers");
        double wage = grid.number("wage");
        grid.finish();
        if (width * height > MOST_PLACES || Math.max(width, height) * spacing > 8_000) {
            throw new InputException(grid.where("width") + ": a grid may have " + MessageText.count(MOST_PLACES, "cell")
                    + " and be 8,000 km across, but this one is " + width + " by " + height + ". Make it smaller.");
        }
        double degrees = Math.toDegrees(spacing / Place.EARTH_RADIUS_KM);
        List<PlaceData> data = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                String id = "x" + x + "y" + y;
                Place cell = new Place(id, id, "", (y - (height - 1) / 2.0) * degrees, x * degrees);
                double none = Double.NaN;
                data.add(new PlaceData(cell, workers, wage, none, none, none, none, none, none));
            }
        }
        Function<String, List<String>> noColumns = header -> {
            throw new InputException(grid.where("width") + ": a grid has no column " + MessageText.quote(header)
                    + ". List each region's cells instead.");
        };
        Provenance source = new Provenance("Places", Status.ASSUMED, "a grid of equal cells");
        return new PlacesTable(
                data,
                Collections.nCopies(data.size(), ""),
                noColumns,
                false,
                "grid",
                kept -> List.of(source),
                data.size());
    }
}
