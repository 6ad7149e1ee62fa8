package placesim.core;

/**
 * Arithmetic on columns. The launcher keeps Java from copying these loops into their callers, since each copy takes long to
 * vectorise.
 */
public final class Vectors {
    private Vectors() {}

    /** base + times × vector. */
    public static double[] plus(double[] base, double times, double[] vector) {
        double[] sum = base.clone();
        addTo(sum, times, vector);
        return sum;
    }

    public static double[] minus(double[] base, double[] vector) {
        return plus(base, -1, vector);
    }

    /** Adds in place, over the length of the sum. */
    public static void addTo(double[] sum, double times, double[] vector) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += times * vector[k];
        }
    }

    /** Adds Σ times[k] × rows[k] in place, in the order of k. Four rows share a pass over the sum. */
    public static void addRows(double[] sum, double[] times, double[][] rows) {
        int k = 0;
        for (; k + 4 <= times.length; k += 4) {
            addFourRows(sum, times, rows, k);
        }
        for (; k < times.length; k++) {
            addTo(sum, times[k], rows[k]);
        }
    }

    /** The same for the four rows from one on. */
    public static void addFourRows(double[] sum, double[] times, double[][] rows, int from) {
        double a = times[from];
        double b = times[from + 1];
        double c = times[from + 2];
        double d = times[from + 3];
        double[] first = rows[from];
        double[] second = rows[from + 1];
        double[] third = rows[from + 2];
        double[] fourth = rows[from + 3];
        for (int n = 0; n < sum.length; n++) {
            sum[n] = sum[n] + a * first[n] + b * second[n] + c * third[n] + d * fourth[n];
        }
    }

    /** Writes a[k] × b[k] into a product, which may be either of them. */
    public static void multiply(double[] a, double[] b, double[] product) {
        for (int k = 0; k < product.length; k++) {
            product[k] = a[k] * b[k];
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** The largest size of any element; NaN if any is. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
