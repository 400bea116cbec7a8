package org.vesilink.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.vesilink.support.InputException;

/** Keeps a file's name from promising what is not in it. An ending that promises nothing, such as .txt or .out, suits all. */
public final class FileExtensions {
    /** The formats of text that a table, written in a format of the user's choice, may pass for. */
    public static final List<String> TEXT = List.of("json", "csv", "tsv", "yaml", "yml", "html", "htm", "tex");

    private static final List<String> OTHER =
            List.of(("svg pdf png jpg jpeg gif tif tiff bmp webp eps ps emf wmf xml sbml xlsx xlsm xls ods "
                            + "docx doc odt rtf pptx ppt odp zip gz bz2 xz tar 7z mat npy npz h5 hdf5 parquet feather pkl rds sqlite")
                    .split(" ", -1));

    private FileExtensions() {}

    /** Refuses a file whose ending stands for a format other than the fitting ones. */
    public static void require(Path file, String content, List<String> fitting) {
        String ending = SafeFiles.ending(file).toLowerCase(Locale.ROOT);
        if ((TEXT.contains(ending) || OTHER.contains(ending)) && !fitting.contains(ending)) {
            throw new InputException(file + ": " + content + " cannot be written as ." + ending + "; use "
                    + fitting.stream()
                            .map(each -> "." + each)
                            .collect(Collectors.joining(", "))
                            .replaceFirst(", (?=[^,]*$)", " or ")
                    + ".");
        }
    }
}
