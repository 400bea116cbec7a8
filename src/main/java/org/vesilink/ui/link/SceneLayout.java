package org.vesilink.ui.link;

import javafx.geometry.Point2D;
import org.vesilink.channel.Geometry;
import org.vesilink.figure.paint.Box;
import org.vesilink.support.Numbers;

/** Where things stand in the picture of the link, and where a molecule's real place falls in it. */
record SceneLayout(Box box, Geometry geometry, double em) {
    /** Molecules have faded out at this many times the distance from the vesicle to the receiver. */
    private static final double HORIZON = 8;
    /** Distances from the vesicle are drawn to this power, except within about {@link #BEAM} radians of the receiver. */
    private static final double COMPRESSION = 0.9;

    private static final double BEAM = 0.16;

    double middle() {
        return box.top() + box.height() / 2;
    }

    double ledX() {
        return box.left() + Math.max(4 * em, 0.075 * box.width());
    }

    double vesicleX() {
        return box.left() + 0.31 * box.width();
    }

    double receiverX() {
        return box.left() + 0.72 * box.width();
    }

    double vesicleRadius() {
        return Math.min(Math.min(0.42 * box.height(), 0.2 * box.height() + 3 * em), 0.11 * box.width());
    }

    double receiverRadius() {
        return Numbers.clamp(
                geometry.receiverRadius() / geometry.distance() * (receiverX() - vesicleX()),
                1.7 * em,
                Math.max(1.7 * em, 0.3 * box.height()));
    }

    /**
     * The horizon becomes the ellipse that fills the picture, and the vesicle's centre its drawn membrane. Toward the
     * receiver the scale bends so that the receiver falls on its drawn place.
     */
    Point2D place(double x, double y) {
        double angle = Math.atan2(y, x + geometry.distance());
        double right = box.right() - vesicleX() - vesicleRadius();
        double towardReceiver = Math.log((receiverX() - vesicleX() - vesicleRadius()) / right) / Math.log(1 / HORIZON);
        double power = COMPRESSION + (towardReceiver - COMPRESSION) * Math.exp(-angle * angle / (BEAM * BEAM));
        double share = Math.pow(range(x, y), power);
        double across = Math.cos(angle) > 0 ? right : vesicleX() - box.left() - vesicleRadius();
        double up = Math.max(box.height() / 2 - vesicleRadius(), vesicleRadius());
        return new Point2D(
                vesicleX() + Math.cos(angle) * (vesicleRadius() + share * across),
                middle() - Math.sin(angle) * (vesicleRadius() + share * up));
    }

    /** From 0 at the vesicle to 1 at the horizon. */
    double range(double x, double y) {
        return Math.hypot(x / geometry.distance() + 1, y / geometry.distance()) / HORIZON;
    }

    /** The age by which a molecule is almost surely past the horizon. */
    double fadeAge() {
        return 2 * Math.pow(HORIZON * geometry.distance(), 2) / geometry.diffusion();
    }
}
