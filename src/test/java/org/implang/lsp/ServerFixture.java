package org.implang.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.lsp4j.ServerCapabilities;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** One running server for all the tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerFixture {
  final Client client = start();
  final ServerCapabilities capabilities = client.initialize();

  private static Client start() {
    try {
      return new Client("--stdio");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @AfterAll
  void stop() throws IOException {
    client.close();
  }
}
