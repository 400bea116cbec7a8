package org.vesilink.ui.common;

import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.StackPane;
import org.vesilink.figure.Key;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** A legend key's sample. It is drawn once; a change of theme makes a new one. */
public final class Swatch extends Canvas {
    public Swatch(Key key, Look look) {
        super(KeyPainter.swatchWidth(key, look) + 1, Math.ceil(look.em()));
        KeyPainter.swatch(CanvasSurface.blank(this), look, key, 0, getHeight() / 2);
    }

    /** A sample that follows the theme, for controls that live as long as the window. */
    public static Node following(Key key, Display display) {
        StackPane holder = new StackPane();
        Watch.now(() -> holder.getChildren().setAll(new Swatch(key, display.look())), display.lookProperty());
        return holder;
    }
}
