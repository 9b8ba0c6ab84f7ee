"""The check page: a Flask application. It keeps no file and logs no content."""
