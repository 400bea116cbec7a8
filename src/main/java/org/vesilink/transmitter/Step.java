package org.vesilink.transmitter;

/**
 * One stretch of a solution, as cubics in the time t since it began: the protons are c0 + c1·t + c2·t² + c3·t³, and
 * the molecules released are n1·t + n2·t² + n3·t³.
 */
public record Step(double duration, double c0, double c1, double c2, double c3, double n1, double n2, double n3)
        implements Release {
    public double protons(double t) {
        return c0 + t * (c1 + t * (c2 + t * c3));
    }

    @Override
    public double burst() {
        return 0;
    }

    @Override
    public double released(double t) {
        return t * (n1 + t * (n2 + t * n3));
    }

    @Override
    public double releaseRate(double t) {
        return n1 + t * (2 * n2 + 3 * t * n3);
    }

    Step cutAt(double t) {
        return new Step(t, c0, c1, c2, c3, n1, n2, n3);
    }
}
