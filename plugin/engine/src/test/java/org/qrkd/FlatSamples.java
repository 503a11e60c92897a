package org.qrkd;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.qrkd.sample.Sample;

public final class FlatSamples {
    private FlatSamples() {}

    /** x ~ U(−1, 1), with standard normal noise. */
    public static Sample of(int size, long seed, DoubleUnaryOperator curve) {
        Random random = new Random(seed);
        double[] x = random.doubles(size, -1, 1).toArray();
        return Sample.of(
                x,
                IntStream.range(0, size)
                        .mapToDouble(i -> curve.applyAsDouble(x[i]) + random.nextGaussian())
                        .toArray());
    }
}
