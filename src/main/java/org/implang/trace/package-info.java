/**
 * Shows how a program runs. The {@code Recorder} watches the one interpreter and cuts its run into
 * steps, and a {@code View} for each format lays them out. Nothing here evaluates anything.
 */
package org.implang.trace;
