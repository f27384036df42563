/**
 * Keeps everyone but a run's own processes away from its Giraph ports and ZooKeeper nodes. {@link
 * org.graphmine.engine.security.AuthenticatedTask} is the place to start. Internal.
 *
 * <p>Giraph's own {@code giraph.authenticate} cannot do this. Its server deserialises a request
 * before it checks the sender, and neither the master nor a reconnecting worker ever logs in.
 */
package org.graphmine.engine.security;
