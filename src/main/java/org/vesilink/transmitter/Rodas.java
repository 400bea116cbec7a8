package org.vesilink.transmitter;

/**
 * One step of RODAS, the L-stable Rosenbrock method of order 4 with an embedded order 3 and cubic dense output
 * (Hairer and Wanner, Solving Ordinary Differential Equations II, section VI.4). It costs six evaluations and one 2×2
 * inverse. Hipparchus has no stiff solver.
 */
final class Rodas {
    private static final double GAMMA = 0.25;

    private final Kinetics kinetics;
    private double inverseCc;
    private double inverseCx;
    private double inverseXc;
    private double inverseXx;
    /** The latest stage's increments of protons (c) and cargo (x). After a step they are its error estimate. */
    double stageC;

    double stageX;

    Rodas(Kinetics kinetics) {
        this.kinetics = kinetics;
    }

    /** Tries a step of {@code h} seconds from protons {@code c} and cargo {@code x}. */
    Step attempt(double c, double x, double h) {
        kinetics.linearise(c, x);
        double r = 1 / h;
        invert(r / GAMMA);
        solve(0, 0);
        double c1 = stageC;
        double x1 = stageX;

        kinetics.evaluate(c + 1.544 * c1, x + 1.544 * x1);
        solve(r * -5.6688 * c1, r * -5.6688 * x1);
        double c2 = stageC;
        double x2 = stageX;

        kinetics.evaluate(c + at3(c1, c2), x + at3(x1, x2));
        solve(r * carry3(c1, c2), r * carry3(x1, x2));
        double c3 = stageC;
        double x3 = stageX;

        kinetics.evaluate(c + at4(c1, c2, c3), x + at4(x1, x2, x3));
        solve(r * carry4(c1, c2, c3), r * carry4(x1, x2, x3));
        double c4 = stageC;
        double x4 = stageX;

        double dc = at5(c1, c2, c3, c4);
        double dx = at5(x1, x2, x3, x4);
        kinetics.evaluate(c + dc, x + dx);
        solve(r * carry5(c1, c2, c3, c4), r * carry5(x1, x2, x3, x4));
        double c5 = stageC;
        double x5 = stageX;

        kinetics.evaluate(c + dc + c5, x + dx + x5);
        solve(r * carry6(c1, c2, c3, c4, c5), r * carry6(x1, x2, x3, x4, x5));
        dc += c5 + stageC;
        dx += x5 + stageX;

        double bowC = bow(c1, c2, c3, c4, c5);
        double bowX = bow(x1, x2, x3, x4, x5);
        double skewC = skew(c1, c2, c3, c4, c5);
        double skewX = skew(x1, x2, x3, x4, x5);
        return new Step(
                h,
                c,
                (dc + bowC) * r,
                (skewC - bowC) * r * r,
                -skewC * r * r * r,
                -(dx + bowX) * r,
                (bowX - skewX) * r * r,
                skewX * r * r * r);
    }

    /** Inverts {@code diagonal}·I − J. */
    private void invert(double diagonal) {
        double cc = diagonal - kinetics.protonsByProtons;
        double xx = diagonal - kinetics.cargoByCargo;
        double scale = 1 / (cc * xx - kinetics.protonsByCargo * kinetics.cargoByProtons);
        inverseCc = xx * scale;
        inverseCx = kinetics.protonsByCargo * scale;
        inverseXc = kinetics.cargoByProtons * scale;
        inverseXx = cc * scale;
    }

    private void solve(double carriedC, double carriedX) {
        double c = kinetics.protonRate + carriedC;
        double x = kinetics.cargoRate + carriedX;
        stageC = inverseCc * c + inverseCx * x;
        stageX = inverseXc * c + inverseXx * x;
    }

    // The tableau: where each stage is evaluated, what it carries over from earlier stages, and the dense output.

    private static double at3(double a, double b) {
        return 0.9466785280815826 * a + 0.2557011698983284 * b;
    }

    private static double at4(double a, double b, double c) {
        return 3.314825187068521 * a + 2.896124015972201 * b + 0.9986419139977817 * c;
    }

    private static double at5(double a, double b, double c, double d) {
        return 1.221224509226641 * a + 6.019134481288629 * b + 12.53708332932087 * c - 0.687886036105895 * d;
    }

    private static double carry3(double a, double b) {
        return -2.430093356833875 * a - 0.2063599157091915 * b;
    }

    private static double carry4(double a, double b, double c) {
        return -0.1073529058151375 * a - 9.594562251023355 * b - 20.47028614809616 * c;
    }

    private static double carry5(double a, double b, double c, double d) {
        return 7.496443313967647 * a - 10.24680431464352 * b - 33.99990352819905 * c + 11.7089089320616 * d;
    }

    private static double carry6(double a, double b, double c, double d, double e) {
        return 8.083246795921522 * a
                - 7.981132988064893 * b
                - 31.52159432874371 * c
                + 16.31930543123136 * d
                - 6.058818238834054 * e;
    }

    private static double bow(double a, double b, double c, double d, double e) {
        return 10.12623508344586 * a
                - 7.487995877610167 * b
                - 34.80091861555747 * c
                - 7.992771707568823 * d
                + 1.025137723295662 * e;
    }

    private static double skew(double a, double b, double c, double d, double e) {
        return -0.6762803392801253 * a
                + 6.087714651680015 * b
                + 16.43084320892478 * c
                + 24.76722511418386 * d
                - 6.594389125716872 * e;
    }
}
