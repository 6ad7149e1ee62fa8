package placesim.core.regional;

import java.util.Arrays;

/** A value for every {@link Parameter}. */
public final class Parameters {
    private final double[] values;

    private Parameters(double[] values) {
        this.values = values;
    }

    public static Parameters defaults() {
        return new Parameters(Arrays.stream(Parameter.values())
                .mapToDouble(Parameter::defaultValue)
                .toArray());
    }

    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    public Parameters with(Parameter parameter, double value) {
        if (!parameter.range().contains(value)) {
            throw new IllegalArgumentException(
                    parameter.key() + " must be " + parameter.range().words() + ", got " + value);
        }
        double[] changed = values.clone();
        changed[parameter.ordinal()] = value;
        return new Parameters(changed);
    }
}
