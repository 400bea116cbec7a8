package org.vesilink.io.export;

import java.io.IOException;
import java.util.Map;
import org.vesilink.figure.paint.Surface;

/** A surface that becomes a file. It can measure text before its page is begun. */
abstract class PageSurface implements Surface {
    final Typeface typeface = new Typeface();

    /** Starts a page of this size in points. */
    abstract void begin(double width, double height, String title);

    /** Ends the page, and returns the file with these texts inside it. */
    abstract byte[] finish(Map<EmbeddedScenario.Part, String> carried) throws IOException;

    static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    @Override
    public final double plainWidth(String text, double size) {
        return typeface.width(text, size);
    }
}
