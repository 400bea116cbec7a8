package org.vesilink.io;

import java.io.IOException;

/** A file could not be written. The message is written for the user. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FileException(String message, IOException cause) {
        super(message, cause);
    }
}
