package org.vesilink.channel;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** A causal convolution with a fixed kernel: summed directly while the kernel is short, by FFT beyond. */
final class Convolution {
    private static final int LONGEST_DIRECT = 256;

    /** A receiver can have a hundred kernels, whose transforms would fill the memory for longer signals. */
    private static final int LONGEST_WITH_KEPT_SPECTRUM = 4096;

    private final double[] kernel;
    /** The kernel's transform; no rows if it is summed directly, or is too long to keep. */
    private final double[][] spectrum;

    Convolution(double[] kernel, int longestSignal) {
        this.kernel = kernel;
        boolean kept = kernel.length > LONGEST_DIRECT && longestSignal <= LONGEST_WITH_KEPT_SPECTRUM;
        spectrum = kept ? spectrumFor(longestSignal) : new double[0][];
    }

    private double[][] spectrumFor(int signalLength) {
        double[] used = Arrays.copyOf(kernel, Math.min(kernel.length, signalLength));
        return transform(used, 2 * Integer.highestOneBit(signalLength + used.length - 2));
    }

    /** Adds the convolution's first {@code signal.length} values to {@code sums}. */
    void addTo(double[] sums, double[] signal) {
        if (kernel.length <= LONGEST_DIRECT || signal.length <= LONGEST_DIRECT) {
            addDirectly(sums, signal);
        } else {
            addByFft(sums, signal, spectrum.length > 0 ? spectrum : spectrumFor(signal.length));
        }
    }

    /** Four lags share each pass over the signal. */
    private void addDirectly(double[] sums, double[] signal) {
        int count = signal.length;
        for (int lag = 0; lag < Math.min(kernel.length, count); lag += 4) {
            double a = kernel[lag];
            double b = weight(lag + 1);
            double c = weight(lag + 2);
            double d = weight(lag + 3);
            double back1 = 0;
            double back2 = 0;
            double back3 = 0;
            for (int i = lag; i < count; i++) {
                double now = signal[i - lag];
                sums[i] += (a * now + b * back1) + (c * back2 + d * back3);
                back3 = back2;
                back2 = back1;
                back1 = now;
            }
        }
    }

    private double weight(int lag) {
        return lag < kernel.length ? kernel[lag] : 0;
    }

    private static void addByFft(double[] sums, double[] signal, double[][] spectrum) {
        double[][] product = transform(signal, spectrum[0].length);
        for (int i = 0; i < product[0].length; i++) {
            double real = product[0][i] * spectrum[0][i] - product[1][i] * spectrum[1][i];
            product[1][i] = product[0][i] * spectrum[1][i] + product[1][i] * spectrum[0][i];
            product[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(product, DftNormalization.STANDARD, TransformType.INVERSE);
        for (int i = 0; i < signal.length; i++) {
            sums[i] += product[0][i];
        }
    }

    private static double[][] transform(double[] values, int size) {
        double[][] data = {Arrays.copyOf(values, size), new double[size]};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data;
    }
}
