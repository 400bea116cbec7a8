package org.vesilink.io.export;

import java.util.List;
import org.vesilink.support.KeyedEnum;

/** The kinds of file that a figure goes to. */
public enum ExportFormat implements KeyedEnum {
    SVG,
    PDF,
    PNG,
    /** A pgfplots picture, for LaTeX. */
    TEX,
    CSV;

    public static final List<ExportFormat> ALL = List.of(values());

    @Override
    public String label() {
        return this == TEX ? "LaTeX" : name();
    }
}
