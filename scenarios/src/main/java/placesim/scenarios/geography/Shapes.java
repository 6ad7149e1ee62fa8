package placesim.scenarios.geography;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import placesim.core.InputException;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.TextFiles;

/** A user's GeoJSON. It only draws the map, but a mistake in it should show before a long run and not after. */
public final class Shapes {
    /** The report holds it whole. */
    private static final int MOST_MEGABYTES = 50;

    private Shapes() {}

    /** Returns the path that the file will have among the results. */
    static String checked(Inputs.Input file) {
        parse(file.bytes(), file.name());
        return file.copy();
    }

    public static JsonNode parse(byte[] bytes, String name) {
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new InputException(
                    name + ": larger than the limit of " + MOST_MEGABYTES + " MB for shapes. Simplify them.");
        }
        JsonNode root;
        try {
            root = new ObjectMapper()
                    .readTree(
                            TextFiles.decode(TextFiles.gunzip(bytes, name, MOST_MEGABYTES), name, null, warning -> {}));
        } catch (JsonProcessingException bad) {
            JsonLocation at = bad.getLocation();
            throw new InputException(name + ":" + (at == null ? 1 : at.getLineNr())
                    + ": this is not valid JSON. Export it again as GeoJSON.");
        }
        if (!root.path("features").isArray()) {
            throw new InputException(name + ":1: shapes must be a GeoJSON FeatureCollection. Export the file as one.");
        }
        for (JsonNode feature : root.path("features")) {
            JsonNode point = feature.path("geometry").path("coordinates");
            while (point.path(0).isArray()) {
                point = point.path(0);
            }
            if (Math.abs(point.path(0).asDouble()) > 360
                    || Math.abs(point.path(1).asDouble()) > 90) {
                throw new InputException(
                        name + ":1: the shapes are not in degrees. Export them in longitude and latitude (EPSG:4326).");
            }
        }
        return root;
    }
}
