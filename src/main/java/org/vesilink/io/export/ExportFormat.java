package org.vesilink.io.export;

import java.util.List;
import java.util.Locale;
import org.vesilink.support.Keyed;

/** The kinds of file that a figure goes to. */
public enum ExportFormat implements Keyed {
    SVG,
    PDF,
    PNG,
    CSV;

    public static final List<ExportFormat> ALL = List.of(values());

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
