"""What every generated package runs on. Private: import from the package itself."""
