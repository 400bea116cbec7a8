package org.vesilink.io.export;

import java.nio.file.Path;
import java.util.List;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.Keyed;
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

    /** The format that a file's ending names. Any other ending is refused. */
    public static ExportFormat of(Path file) {
        return Keyed.parse("the ending of " + file, ALL, SafeFiles.ending(file));
    }

    @Override
    public String label() {
        return this == TEX ? "LaTeX" : name();
    }
}
