/** The zone of the host in every check. It has clock changes, and no sample is in it. */
exports.HOST_ZONE = 'America/New_York';
