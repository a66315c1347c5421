BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE alert_events (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	"by" TEXT, 
	note TEXT NOT NULL, 
	CONSTRAINT pk_alert_events PRIMARY KEY (id), 
	CONSTRAINT fk_alert_events_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "alert_events" VALUES(1,1,'2026-12-21 16:04:36.446799','opened','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.',NULL,'');
INSERT INTO "alert_events" VALUES(2,2,'2026-12-21 16:04:36.446799','opened','warning','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.',NULL,'');
INSERT INTO "alert_events" VALUES(3,3,'2026-12-21 16:04:36.446799','opened','warning','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.',NULL,'');
INSERT INTO "alert_events" VALUES(4,1,'2026-12-21 16:04:43.180116','acknowledged','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.','engineer','кровля осмотрена');
CREATE TABLE alerts (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	line TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	level TEXT NOT NULL, 
	state TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	details JSON NOT NULL, 
	subjects JSON NOT NULL, 
	caveat TEXT, 
	caveat_text TEXT, 
	interval TEXT, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	since DATETIME, 
	survey_date DATETIME, 
	basis JSON, 
	told_change_pct DOUBLE, 
	told_length_m DOUBLE, 
	opened_at DATETIME NOT NULL, 
	told_at DATETIME NOT NULL, 
	handled_by TEXT, 
	shelved_until DATETIME, 
	ended_at DATETIME, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "alerts" VALUES(1,1,'drift-7','velocity_drop','warning','acknowledged','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.','["The drop is largest at 65 m along the line. There the interval lies 20-38 m (\u00b1 0.1 m) from the working, by the boreholes.", "Measured on 15 Apr 2025; first seen on 15 Mar 2025.", "More than one survey shows it, and the drop is 16 times its standard error.", "It is falling by 37.1 \u00b1 5.1 % a year, which would reach the critical level about 13 May 2025.", "Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too."]','[]',NULL,NULL,'H2',60.0,100.0,-7.13188515769311859315e+00,4.54972256465001112513e-01,'2025-03-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 65.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.016, 0.031], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}}',-7.13188515769311859315e+00,40.0,'2026-12-21 16:04:36.446799','2026-12-21 16:04:36.446799','engineer',NULL,NULL);
INSERT INTO "alerts" VALUES(2,1,'drift-7','signal_lost','warning','open','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.','[]','[]',NULL,NULL,'H3',105.0,135.0,NULL,NULL,'2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 120.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.031, 0.047], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}}',NULL,30.0,'2026-12-21 16:04:36.446799','2026-12-21 16:04:36.446799',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,1,'drift-7','delivery_refused','warning','open','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.','[]','["9 2026-12-21T16:04:29.143090+00:00"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-21 16:04:36.446799','2026-12-21 16:04:36.446799',NULL,NULL,NULL);
CREATE TABLE decisions (
	id INTEGER NOT NULL, 
	survey_id INTEGER NOT NULL, 
	input_sha256 TEXT NOT NULL, 
	verdict TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_decisions PRIMARY KEY (id), 
	CONSTRAINT fk_decisions_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "decisions" VALUES(1,5,'6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','exclude','engineer','a cable was cut','2026-12-21 16:04:40.428017');
CREATE TABLE declines (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	CONSTRAINT pk_declines PRIMARY KEY (id), 
	CONSTRAINT fk_declines_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "declines" VALUES(1,1,65.0,-7.13188515769311859315e+00,4.54972256465001112513e-01,-3.70925704906706599217e+01,5.051557446126,'critical','2025-05-13 05:48:53.421607','H2',65.0,95.0);
CREATE TABLE deliveries (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	folder TEXT NOT NULL, 
	name TEXT NOT NULL, 
	kind TEXT, 
	status TEXT NOT NULL, 
	message TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	path TEXT NOT NULL, 
	files JSON NOT NULL, 
	defaults JSON NOT NULL, 
	footprint JSON, 
	taken_at DATETIME NOT NULL, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "deliveries" VALUES(1,1,'drift-7','2025-01-15.sgy','seismic','accepted','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','archive/drift-7/2025-01-15_4e04c6638a1a','{"2025-01-15.sgy": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-21 16:04:27.201129');
INSERT INTO "deliveries" VALUES(2,1,'drift-7','2025-02-15.sgy','seismic','accepted','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','archive/drift-7/2025-02-15_92b1932161b9','{"2025-02-15.sgy": "2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-21 16:04:27.281214');
INSERT INTO "deliveries" VALUES(3,1,'drift-7','2025-03-15.sgy','seismic','accepted','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','archive/drift-7/2025-03-15_5724c910d89c','{"2025-03-15.sgy": "9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-21 16:04:27.321968');
INSERT INTO "deliveries" VALUES(4,1,'drift-7','2025-04-15.sgy','seismic','accepted','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','archive/drift-7/2025-04-15_783ed4254002','{"2025-04-15.sgy": "9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-21 16:04:27.352905');
INSERT INTO "deliveries" VALUES(5,1,'drift-7','borehole-logs.csv','boreholes','accepted','','e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e','archive/drift-7/boreholes_16c9424ccb99','{"borehole-logs.csv": "e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e"}','{}',NULL,'2026-12-21 16:04:28.926053');
INSERT INTO "deliveries" VALUES(6,1,'drift-7','borehole-tops.csv','boreholes','accepted','','1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab','archive/drift-7/boreholes_ee882137363a','{"borehole-tops.csv": "1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab"}','{}',NULL,'2026-12-21 16:04:28.953271');
INSERT INTO "deliveries" VALUES(7,1,'drift-7','electrical_2025-01-20.csv','electrical','accepted','','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','archive/drift-7/2025-01-20_41b947a0d511','{"electrical_2025-01-20.csv": "6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c"}','{}',NULL,'2026-12-21 16:04:29.007074');
INSERT INTO "deliveries" VALUES(8,1,'drift-7','electrical_2025-04-20.csv','electrical','accepted','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','archive/drift-7/2025-04-20_14d6f0e3d725','{"electrical_2025-04-20.csv": "da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d"}','{}',NULL,'2026-12-21 16:04:29.130930');
INSERT INTO "deliveries" VALUES(9,1,'drift-7','notes 2025-05-15.sgy',NULL,'rejected','notes 2025-05-15.sgy: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.','fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0','rejected/drift-7','{"notes 2025-05-15.sgy": "fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0"}','{}',NULL,'2026-12-21 16:04:29.143090');
CREATE TABLE depth_scores (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	model TEXT NOT NULL, 
	sigma_m DOUBLE, 
	leave_one_out_m DOUBLE, 
	weight DOUBLE NOT NULL, 
	CONSTRAINT pk_depth_scores PRIMARY KEY (line_id, horizon, model), 
	CONSTRAINT fk_depth_scores_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "depth_scores" VALUES(1,'H1','average_velocity',1.49577571945534559816e-01,1.6725296142527215637e-01,1.51512725874054343666e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','velocity_on_time',1.23255325350198313705e-01,0.190061278093758,2.23136535182541256849e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','depth_on_time',1.2327560989641597744e-01,0.190070630012099,2.23063108638914375791e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','stacking_velocity',1.47749589368549455459e-01,2.10490001841904139645e-01,1.55284999464489315013e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','effective_depth',1.43686917007432579662e-01,2.13089218991835638306e-01,1.64190345582104796351e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','time_on_depth',2.02322251945821873775e-01,3.66011866614167313827e+00,8.28122852578958706937e-02);
INSERT INTO "depth_scores" VALUES(1,'H1','blend',1.2824757345004714204e-01,1.95262798501015633068e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H2','average_velocity',9.98391237315225804627e-02,1.11629250426017637143e-01,1.43003567119998592493e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layer_velocity',9.85687832066189373314e-02,1.1277034192262268275e-01,1.46713339028391259732e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','effective_depth',9.6782476266923420094e-02,1.19945319069487438268e-01,1.52179072407480520112e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','stacking_velocity',9.98384058832147702755e-02,1.26994722434303958236e-01,1.43005623547819316065e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','velocity_on_time',9.5259105939512631056e-02,1.51018882446878943692e-01,1.57085243596954249323e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','depth_on_time',9.52637662078973102008e-02,1.51074732930178978751e-01,1.57069874868264708345e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layers',1.2195590664123798219e-01,1.65826369072185786368e-01,9.58390971266534358319e-02);
INSERT INTO "depth_scores" VALUES(1,'H2','time_on_depth',5.2845876713341422004e-01,6.34195785951193191642e-01,5.10418230443778105087e-03);
INSERT INTO "depth_scores" VALUES(1,'H2','blend',9.58311945400534548333e-02,1.29923131388618079418e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H3','average_velocity',2.04207990355511181945e-01,2.28304956991477542294e-01,1.32006549017024465975e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','effective_depth',1.99415500590293726101e-01,2.81226717715355845061e-01,1.38427735457619771608e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','stacking_velocity',2.03380866241129359961e-01,2.84448507673008665896e-01,1.33082440022414844049e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layers',1.93474513498054473403e-01,2.95036339991056051346e-01,1.47059611344902446683e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','velocity_on_time',1.91181734184026869138e-01,2.96232210236789916812e-01,1.5060803663575678124e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','depth_on_time',0.191178730771665,2.96235450245120712775e-01,1.50612768768775051597e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layer_velocity',2.02619983058338420933e-01,3.75876095827183287489e-01,1.34083825140460355385e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','time_on_depth',6.24407317742726397646e-01,8.4990967324456168086e+00,1.41190336130462574387e-02);
INSERT INTO "depth_scores" VALUES(1,'H3','blend',1.92058525290311532529e-01,3.04795618585602445804e-01,1.0);
CREATE TABLE electrical_scores (
	survey_id INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	rare_score DOUBLE, 
	threshold DOUBLE, 
	anomalous BOOLEAN, 
	general_distance DOUBLE, 
	distance_class INTEGER, 
	shares JSON, 
	CONSTRAINT pk_electrical_scores PRIMARY KEY (survey_id, position_m), 
	CONSTRAINT fk_electrical_scores_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "electrical_scores" VALUES(6,0.0,0.355072464,0.041666667,0,2.83682455308003733662e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,2.0,0.355072464,0.041666667,0,2.28069468646741935202e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,4.0,0.391304348,0.041666667,0,2.11931911619161938986e+00,0,'{"sp_mv mean": 0.5249, "sp_mv std": 0.0, "rho_100 mean": 0.2885, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1866, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,6.0,0.378623188,0.041666667,0,2.64178936376624484694e+00,0,'{"sp_mv mean": 0.5187, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.3376, "rho_200 mean": 0.0, "rho_200 std": 0.1437, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,8.0,0.40942029,0.041666667,0,2.57933988584523365972e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,10.0,0.40942029,0.041666667,0,2.55976405770679660278e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,12.0,0.326086957,0.041666667,0,2.47296470221941566691e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1043, "rho_400 mean": 0.0, "rho_400 std": 0.4799}');
INSERT INTO "electrical_scores" VALUES(6,14.0,0.375,0.041666667,0,2.46072771096116182931e+00,0,'{"sp_mv mean": 0.4301, "sp_mv std": 0.058, "rho_100 mean": 0.0, "rho_100 std": 0.3591, "rho_200 mean": 0.0, "rho_200 std": 0.1529, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,16.0,0.304347826,0.041666667,0,2.76230228243361652928e+00,0,'{"sp_mv mean": 0.2554, "sp_mv std": 0.2359, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0908, "rho_400 mean": 0.0, "rho_400 std": 0.4178}');
INSERT INTO "electrical_scores" VALUES(6,18.0,0.344202899,0.041666667,0,2.96684548133523762203e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(6,20.0,0.344202899,0.041666667,0,2.86541944750161547972e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(6,22.0,0.367753623,0.041666667,0,2.26581959949867517423e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.4539, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.5461, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,24.0,0.376811594,0.041666667,0,1.75032177535462918349e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3103, "rho_200 std": 0.0, "rho_400 mean": 0.6897, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,26.0,0.347826087,0.041666667,0,1.89384025491063812118e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1676, "rho_100 std": 0.1127, "rho_200 mean": 0.2233, "rho_200 std": 0.0, "rho_400 mean": 0.4964, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,28.0,0.405797101,0.041666667,0,1.66386610941383095152e+00,0,'{"sp_mv mean": 0.5569, "sp_mv std": 0.0, "rho_100 mean": 0.2649, "rho_100 std": 0.1781, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,30.0,0.423913043,0.041666667,0,1.34836617712813633396e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.1768, "rho_100 mean": 0.4922, "rho_100 std": 0.331, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,32.0,0.452898551,0.041666667,0,9.47167693112804798261e-01,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,34.0,0.452898551,0.041666667,0,1.18145065487953715432e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,36.0,0.278985507,0.041666667,0,2.02389232695364906788e+00,0,'{"sp_mv mean": 0.0414, "sp_mv std": 0.0348, "rho_100 mean": 0.0, "rho_100 std": 0.2153, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.2866, "rho_400 std": 0.4219}');
INSERT INTO "electrical_scores" VALUES(6,38.0,0.257246377,0.041666667,0,3.0773576614825617348e+00,0,'{"sp_mv mean": 0.0321, "sp_mv std": 0.0, "rho_100 mean": 0.1098, "rho_100 std": 0.1668, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.222, "rho_400 std": 0.4692}');
INSERT INTO "electrical_scores" VALUES(6,40.0,0.253623188,0.041666667,0,2.86630903831506689272e+00,0,'{"sp_mv mean": 0.0372, "sp_mv std": 0.0, "rho_100 mean": 0.1275, "rho_100 std": 0.0, "rho_200 mean": 0.1159, "rho_200 std": 0.0824, "rho_400 mean": 0.2576, "rho_400 std": 0.3793}');
INSERT INTO "electrical_scores" VALUES(6,42.0,0.315217391,0.041666667,0,2.49993105083493594165e+00,0,'{"sp_mv mean": 0.0446, "sp_mv std": 0.0, "rho_100 mean": 0.1527, "rho_100 std": 0.0, "rho_200 mean": 0.1389, "rho_200 std": 0.0987, "rho_400 mean": 0.5651, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,44.0,0.302536232,0.041666667,0,2.65694973426749081468e+00,0,'{"sp_mv mean": 0.0378, "sp_mv std": 0.0, "rho_100 mean": 0.2823, "rho_100 std": 0.0, "rho_200 mean": 0.1176, "rho_200 std": 0.0836, "rho_400 mean": 0.4787, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,46.0,0.237318841,0.041666667,0,2.64423479972015806893e+00,0,'{"sp_mv mean": 0.0283, "sp_mv std": 0.0238, "rho_100 mean": 0.2118, "rho_100 std": 0.0, "rho_200 mean": 0.0882, "rho_200 std": 0.0, "rho_400 mean": 0.3591, "rho_400 std": 0.2887}');
INSERT INTO "electrical_scores" VALUES(6,48.0,0.358695652,0.041666667,0,2.56279505702616,0,'{"sp_mv mean": 0.065, "sp_mv std": 0.0, "rho_100 mean": 0.4854, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4496, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,50.0,0.346014493,0.041666667,0,3.24632247518149963383e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.0, "rho_100 mean": 0.4405, "rho_100 std": 0.0926, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4079, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,52.0,0.365942029,0.041666667,0,2.73889414612271453464e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.5192, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4808, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,54.0,0.317028986,0.041666667,0,3.73205865599697794721e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.3426, "rho_100 std": 0.2385, "rho_200 mean": 0.0, "rho_200 std": 0.1015, "rho_400 mean": 0.3173, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,56.0,0.389492754,0.041666667,0,4.82140980304979471782e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,58.0,0.389492754,0.041666667,0,4.66296392017231742244e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,60.0,0.387681159,0.041666667,0,2.81175787711034708138e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0723, "rho_100 mean": 0.0, "rho_100 std": 0.4478, "rho_200 mean": 0.48, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,62.0,0.367753623,0.041666667,0,2.72191331459234975298e+00,0,'{"sp_mv mean": 0.3025, "sp_mv std": 0.3542, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3433, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,64.0,0.364130435,0.041666667,0,2.77168316035860673451e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,66.0,0.364130435,0.041666667,0,2.55362502343723196673e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,68.0,0.278985507,0.041666667,0,3.26680571541060116302e+00,0,'{"sp_mv mean": 0.1534, "sp_mv std": 0.1796, "rho_100 mean": 0.073, "rho_100 std": 0.1624, "rho_200 mean": 0.1741, "rho_200 std": 0.2576, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,70.0,0.110507246,0.041666667,0,9.53807763237397132627e+00,0,'{"sp_mv mean": 0.0591, "sp_mv std": 0.1641, "rho_100 mean": 0.1592, "rho_100 std": 0.1204, "rho_200 mean": 0.0, "rho_200 std": 0.1686, "rho_400 mean": 0.0833, "rho_400 std": 0.2453}');
INSERT INTO "electrical_scores" VALUES(6,72.0,0.076086957,0.041666667,0,1.68771022670443961999e+01,1,'{"sp_mv mean": 0.0115, "sp_mv std": 0.157, "rho_100 mean": 0.1524, "rho_100 std": 0.1326, "rho_200 mean": 0.0951, "rho_200 std": 0.1369, "rho_400 mean": 0.146, "rho_400 std": 0.1685}');
INSERT INTO "electrical_scores" VALUES(6,74.0,0.043478261,0.041666667,0,2.18914845454934798847e+01,1,'{"sp_mv mean": 0.0605, "sp_mv std": 0.1118, "rho_100 mean": 0.1638, "rho_100 std": 0.1118, "rho_200 mean": 0.1361, "rho_200 std": 0.1154, "rho_400 mean": 0.1584, "rho_400 std": 0.1421}');
INSERT INTO "electrical_scores" VALUES(6,76.0,0.036231884,0.041666667,1,2.42016882776930017948e+01,1,'{"sp_mv mean": 0.1491, "sp_mv std": 0.1045, "rho_100 mean": 0.0872, "rho_100 std": 0.0908, "rho_200 mean": 0.1272, "rho_200 std": 0.1272, "rho_400 mean": 0.1811, "rho_400 std": 0.1329}');
INSERT INTO "electrical_scores" VALUES(6,78.0,0.052536232,0.041666667,0,2.48162156329879657334e+01,1,'{"sp_mv mean": 0.0934, "sp_mv std": 0.139, "rho_100 mean": 0.0979, "rho_100 std": 0.0531, "rho_200 mean": 0.1212, "rho_200 std": 0.1428, "rho_400 mean": 0.1447, "rho_400 std": 0.2079}');
INSERT INTO "electrical_scores" VALUES(6,80.0,0.10326087,0.041666667,0,2.43428032314668065785e+01,1,'{"sp_mv mean": 0.1162, "sp_mv std": 0.073, "rho_100 mean": 0.1217, "rho_100 std": 0.1729, "rho_200 mean": 0.1507, "rho_200 std": 0.0, "rho_400 mean": 0.1799, "rho_400 std": 0.1856}');
INSERT INTO "electrical_scores" VALUES(6,82.0,0.061594203,0.041666667,0,2.36101595466411531267e+01,1,'{"sp_mv mean": 0.1052, "sp_mv std": 0.0661, "rho_100 mean": 0.1102, "rho_100 std": 0.1321, "rho_200 mean": 0.1364, "rho_200 std": 0.0947, "rho_400 mean": 0.1629, "rho_400 std": 0.1924}');
INSERT INTO "electrical_scores" VALUES(6,84.0,0.032608696,0.041666667,1,2.29053677281727132699e+01,1,'{"sp_mv mean": 0.0816, "sp_mv std": 0.1215, "rho_100 mean": 0.1179, "rho_100 std": 0.1215, "rho_200 mean": 0.1248, "rho_200 std": 0.1248, "rho_400 mean": 0.1776, "rho_400 std": 0.1304}');
INSERT INTO "electrical_scores" VALUES(6,86.0,0.028985507,0.041666667,1,2.15194404271935653123e+01,1,'{"sp_mv mean": 0.1399, "sp_mv std": 0.1161, "rho_100 mean": 0.1127, "rho_100 std": 0.1161, "rho_200 mean": 0.1503, "rho_200 std": 0.1012, "rho_400 mean": 0.1389, "rho_400 std": 0.1246}');
INSERT INTO "electrical_scores" VALUES(6,88.0,0.059782609,0.041666667,0,1.71609886809401750444e+01,1,'{"sp_mv mean": 0.0786, "sp_mv std": 0.1132, "rho_100 mean": 0.023, "rho_100 std": 0.1698, "rho_200 mean": 0.1377, "rho_200 std": 0.1377, "rho_400 mean": 0.1961, "rho_400 std": 0.1439}');
INSERT INTO "electrical_scores" VALUES(6,90.0,0.123188406,0.041666667,0,1.09869055743807084722e+01,0,'{"sp_mv mean": 0.0839, "sp_mv std": 0.1835, "rho_100 mean": 0.0, "rho_100 std": 0.1835, "rho_200 mean": 0.0419, "rho_200 std": 0.1885, "rho_400 mean": 0.0932, "rho_400 std": 0.2255}');
INSERT INTO "electrical_scores" VALUES(6,92.0,0.22826087,0.041666667,0,5.24987735488918527693e+00,0,'{"sp_mv mean": 0.0201, "sp_mv std": 0.3468, "rho_100 mean": 0.0688, "rho_100 std": 0.1045, "rho_200 mean": 0.0, "rho_200 std": 0.1658, "rho_400 mean": 0.0, "rho_400 std": 0.2939}');
INSERT INTO "electrical_scores" VALUES(6,94.0,0.411231884,0.041666667,0,2.44680487067075924656e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,96.0,0.411231884,0.041666667,0,2.71512267396365292171e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,98.0,0.389492754,0.041666667,0,2.49541950710007220948e+00,0,'{"sp_mv mean": 0.0789, "sp_mv std": 0.0, "rho_100 mean": 0.2702, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.6509, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,100.0,0.423913043,0.041666667,0,2.15640681887523344428e+00,0,'{"sp_mv mean": 0.19, "sp_mv std": 0.1595, "rho_100 mean": 0.6505, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,102.0,0.391304348,0.041666667,0,1.82017517480758561632e+00,0,'{"sp_mv mean": 0.0985, "sp_mv std": 0.0827, "rho_100 mean": 0.0, "rho_100 std": 0.5122, "rho_200 mean": 0.3067, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,104.0,0.403985507,0.041666667,0,1.96553312798116941451e+00,0,'{"sp_mv mean": 0.1396, "sp_mv std": 0.1171, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.4344, "rho_200 std": 0.3089, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,106.0,0.391304348,0.041666667,0,2.11910527688481087338e+00,0,'{"sp_mv mean": 0.1145, "sp_mv std": 0.0961, "rho_100 mean": 0.0, "rho_100 std": 0.1798, "rho_200 mean": 0.3563, "rho_200 std": 0.2533, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,108.0,0.385869565,0.041666667,0,2.54488944236897829398e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.5191, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.281, "rho_200 std": 0.1998, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,110.0,0.429347826,0.041666667,0,1.81573189226209374957e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.2124, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.7876, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,112.0,0.387681159,0.041666667,0,1.77227131773419044336e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0688, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.2552, "rho_200 std": 0.676, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,114.0,0.351449275,0.041666667,0,2.49210920321793549803e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,116.0,0.351449275,0.041666667,0,2.8918410612888685307e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,118.0,0.385869565,0.041666667,0,3.62294957498743874779e+00,0,'{"sp_mv mean": 0.3509, "sp_mv std": 0.06, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.5892, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,120.0,0.34057971,0.041666667,0,2.90668064635122647132e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,122.0,0.34057971,0.041666667,0,2.91539263424763861465e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,124.0,0.365942029,0.041666667,0,3.28038917789639,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.153, "rho_100 std": 0.1029, "rho_200 mean": 0.2039, "rho_200 std": 0.5402, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,126.0,0.389492754,0.041666667,0,3.1795021927133144679e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1922, "rho_100 std": 0.1292, "rho_200 mean": 0.0, "rho_200 std": 0.6785, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,128.0,0.355072464,0.041666667,0,2.54892954755123035681e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1318, "rho_100 std": 0.0886, "rho_200 mean": 0.3144, "rho_200 std": 0.4652, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,130.0,0.39673913,0.041666667,0,2.27894926638888861702e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.2464, "rho_100 std": 0.1657, "rho_200 mean": 0.5879, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,132.0,0.378623188,0.041666667,0,2.65764293899480641414e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,134.0,0.378623188,0.041666667,0,2.69778828272348292216e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,136.0,0.378623188,0.041666667,0,2.72794343243877346338e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
CREATE TABLE electrical_values (
	survey_id INTEGER NOT NULL, 
	channel TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	value DOUBLE NOT NULL, 
	CONSTRAINT pk_electrical_values PRIMARY KEY (survey_id, channel, position_m), 
	CONSTRAINT fk_electrical_values_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "electrical_values" VALUES(6,'rho_100',0.0,86.9);
INSERT INTO "electrical_values" VALUES(6,'rho_100',2.0,90.16);
INSERT INTO "electrical_values" VALUES(6,'rho_100',4.0,86.09);
INSERT INTO "electrical_values" VALUES(6,'rho_100',6.0,82.97);
INSERT INTO "electrical_values" VALUES(6,'rho_100',8.0,79.19);
INSERT INTO "electrical_values" VALUES(6,'rho_100',10.0,74.53);
INSERT INTO "electrical_values" VALUES(6,'rho_100',12.0,73.42);
INSERT INTO "electrical_values" VALUES(6,'rho_100',14.0,77.68);
INSERT INTO "electrical_values" VALUES(6,'rho_100',16.0,85.63);
INSERT INTO "electrical_values" VALUES(6,'rho_100',18.0,85.18);
INSERT INTO "electrical_values" VALUES(6,'rho_100',20.0,80.08);
INSERT INTO "electrical_values" VALUES(6,'rho_100',22.0,77.83);
INSERT INTO "electrical_values" VALUES(6,'rho_100',24.0,78.3);
INSERT INTO "electrical_values" VALUES(6,'rho_100',26.0,74.5);
INSERT INTO "electrical_values" VALUES(6,'rho_100',28.0,71.79);
INSERT INTO "electrical_values" VALUES(6,'rho_100',30.0,77.03);
INSERT INTO "electrical_values" VALUES(6,'rho_100',32.0,77.27);
INSERT INTO "electrical_values" VALUES(6,'rho_100',34.0,74.28);
INSERT INTO "electrical_values" VALUES(6,'rho_100',36.0,81.65);
INSERT INTO "electrical_values" VALUES(6,'rho_100',38.0,85.74);
INSERT INTO "electrical_values" VALUES(6,'rho_100',40.0,89.46);
INSERT INTO "electrical_values" VALUES(6,'rho_100',42.0,91.82);
INSERT INTO "electrical_values" VALUES(6,'rho_100',44.0,93.58);
INSERT INTO "electrical_values" VALUES(6,'rho_100',46.0,98.86);
INSERT INTO "electrical_values" VALUES(6,'rho_100',48.0,103.55);
INSERT INTO "electrical_values" VALUES(6,'rho_100',50.0,104.01);
INSERT INTO "electrical_values" VALUES(6,'rho_100',52.0,102.84);
INSERT INTO "electrical_values" VALUES(6,'rho_100',54.0,102.8);
INSERT INTO "electrical_values" VALUES(6,'rho_100',56.0,90.69);
INSERT INTO "electrical_values" VALUES(6,'rho_100',58.0,84.51);
INSERT INTO "electrical_values" VALUES(6,'rho_100',60.0,74.85);
INSERT INTO "electrical_values" VALUES(6,'rho_100',62.0,75.46);
INSERT INTO "electrical_values" VALUES(6,'rho_100',64.0,73.88);
INSERT INTO "electrical_values" VALUES(6,'rho_100',66.0,72.85);
INSERT INTO "electrical_values" VALUES(6,'rho_100',68.0,73.83);
INSERT INTO "electrical_values" VALUES(6,'rho_100',70.0,69.92);
INSERT INTO "electrical_values" VALUES(6,'rho_100',72.0,61.76);
INSERT INTO "electrical_values" VALUES(6,'rho_100',74.0,53.24);
INSERT INTO "electrical_values" VALUES(6,'rho_100',76.0,45.91);
INSERT INTO "electrical_values" VALUES(6,'rho_100',78.0,44.38);
INSERT INTO "electrical_values" VALUES(6,'rho_100',80.0,43.1);
INSERT INTO "electrical_values" VALUES(6,'rho_100',82.0,45.92);
INSERT INTO "electrical_values" VALUES(6,'rho_100',84.0,56.72);
INSERT INTO "electrical_values" VALUES(6,'rho_100',86.0,69.38);
INSERT INTO "electrical_values" VALUES(6,'rho_100',88.0,75.78);
INSERT INTO "electrical_values" VALUES(6,'rho_100',90.0,86.54);
INSERT INTO "electrical_values" VALUES(6,'rho_100',92.0,88.98);
INSERT INTO "electrical_values" VALUES(6,'rho_100',94.0,90.36);
INSERT INTO "electrical_values" VALUES(6,'rho_100',96.0,91.95);
INSERT INTO "electrical_values" VALUES(6,'rho_100',98.0,88.03);
INSERT INTO "electrical_values" VALUES(6,'rho_100',100.0,86.98);
INSERT INTO "electrical_values" VALUES(6,'rho_100',102.0,79.91);
INSERT INTO "electrical_values" VALUES(6,'rho_100',104.0,77.32);
INSERT INTO "electrical_values" VALUES(6,'rho_100',106.0,73.79);
INSERT INTO "electrical_values" VALUES(6,'rho_100',108.0,74.41);
INSERT INTO "electrical_values" VALUES(6,'rho_100',110.0,75.43);
INSERT INTO "electrical_values" VALUES(6,'rho_100',112.0,83.51);
INSERT INTO "electrical_values" VALUES(6,'rho_100',114.0,82.51);
INSERT INTO "electrical_values" VALUES(6,'rho_100',116.0,76.28);
INSERT INTO "electrical_values" VALUES(6,'rho_100',118.0,76.68);
INSERT INTO "electrical_values" VALUES(6,'rho_100',120.0,74.75);
INSERT INTO "electrical_values" VALUES(6,'rho_100',122.0,73.64);
INSERT INTO "electrical_values" VALUES(6,'rho_100',124.0,71.55);
INSERT INTO "electrical_values" VALUES(6,'rho_100',126.0,74.51);
INSERT INTO "electrical_values" VALUES(6,'rho_100',128.0,70.83);
INSERT INTO "electrical_values" VALUES(6,'rho_100',130.0,71.12);
INSERT INTO "electrical_values" VALUES(6,'rho_100',132.0,71.62);
INSERT INTO "electrical_values" VALUES(6,'rho_100',134.0,75.81);
INSERT INTO "electrical_values" VALUES(6,'rho_100',136.0,74.06);
INSERT INTO "electrical_values" VALUES(6,'rho_200',0.0,130.54);
INSERT INTO "electrical_values" VALUES(6,'rho_200',2.0,129.43);
INSERT INTO "electrical_values" VALUES(6,'rho_200',4.0,129.49);
INSERT INTO "electrical_values" VALUES(6,'rho_200',6.0,137.3);
INSERT INTO "electrical_values" VALUES(6,'rho_200',8.0,134.63);
INSERT INTO "electrical_values" VALUES(6,'rho_200',10.0,139.33);
INSERT INTO "electrical_values" VALUES(6,'rho_200',12.0,137.86);
INSERT INTO "electrical_values" VALUES(6,'rho_200',14.0,145.85);
INSERT INTO "electrical_values" VALUES(6,'rho_200',16.0,144.48);
INSERT INTO "electrical_values" VALUES(6,'rho_200',18.0,141.07);
INSERT INTO "electrical_values" VALUES(6,'rho_200',20.0,143.08);
INSERT INTO "electrical_values" VALUES(6,'rho_200',22.0,130.08);
INSERT INTO "electrical_values" VALUES(6,'rho_200',24.0,127.32);
INSERT INTO "electrical_values" VALUES(6,'rho_200',26.0,127.92);
INSERT INTO "electrical_values" VALUES(6,'rho_200',28.0,131.14);
INSERT INTO "electrical_values" VALUES(6,'rho_200',30.0,139.62);
INSERT INTO "electrical_values" VALUES(6,'rho_200',32.0,142.47);
INSERT INTO "electrical_values" VALUES(6,'rho_200',34.0,140.09);
INSERT INTO "electrical_values" VALUES(6,'rho_200',36.0,129.63);
INSERT INTO "electrical_values" VALUES(6,'rho_200',38.0,135.68);
INSERT INTO "electrical_values" VALUES(6,'rho_200',40.0,130.29);
INSERT INTO "electrical_values" VALUES(6,'rho_200',42.0,126.89);
INSERT INTO "electrical_values" VALUES(6,'rho_200',44.0,130.61);
INSERT INTO "electrical_values" VALUES(6,'rho_200',46.0,130.61);
INSERT INTO "electrical_values" VALUES(6,'rho_200',48.0,128.55);
INSERT INTO "electrical_values" VALUES(6,'rho_200',50.0,141.41);
INSERT INTO "electrical_values" VALUES(6,'rho_200',52.0,133.6);
INSERT INTO "electrical_values" VALUES(6,'rho_200',54.0,132.24);
INSERT INTO "electrical_values" VALUES(6,'rho_200',56.0,133.08);
INSERT INTO "electrical_values" VALUES(6,'rho_200',58.0,141.56);
INSERT INTO "electrical_values" VALUES(6,'rho_200',60.0,142.02);
INSERT INTO "electrical_values" VALUES(6,'rho_200',62.0,148.41);
INSERT INTO "electrical_values" VALUES(6,'rho_200',64.0,154.86);
INSERT INTO "electrical_values" VALUES(6,'rho_200',66.0,154.53);
INSERT INTO "electrical_values" VALUES(6,'rho_200',68.0,151.68);
INSERT INTO "electrical_values" VALUES(6,'rho_200',70.0,141.55);
INSERT INTO "electrical_values" VALUES(6,'rho_200',72.0,126.17);
INSERT INTO "electrical_values" VALUES(6,'rho_200',74.0,106.35);
INSERT INTO "electrical_values" VALUES(6,'rho_200',76.0,86.39);
INSERT INTO "electrical_values" VALUES(6,'rho_200',78.0,79.28);
INSERT INTO "electrical_values" VALUES(6,'rho_200',80.0,77.44);
INSERT INTO "electrical_values" VALUES(6,'rho_200',82.0,77.41);
INSERT INTO "electrical_values" VALUES(6,'rho_200',84.0,85.74);
INSERT INTO "electrical_values" VALUES(6,'rho_200',86.0,96.75);
INSERT INTO "electrical_values" VALUES(6,'rho_200',88.0,112.55);
INSERT INTO "electrical_values" VALUES(6,'rho_200',90.0,133.73);
INSERT INTO "electrical_values" VALUES(6,'rho_200',92.0,142.75);
INSERT INTO "electrical_values" VALUES(6,'rho_200',94.0,150.05);
INSERT INTO "electrical_values" VALUES(6,'rho_200',96.0,146.36);
INSERT INTO "electrical_values" VALUES(6,'rho_200',98.0,141.47);
INSERT INTO "electrical_values" VALUES(6,'rho_200',100.0,132.38);
INSERT INTO "electrical_values" VALUES(6,'rho_200',102.0,126.98);
INSERT INTO "electrical_values" VALUES(6,'rho_200',104.0,128.2);
INSERT INTO "electrical_values" VALUES(6,'rho_200',106.0,131.61);
INSERT INTO "electrical_values" VALUES(6,'rho_200',108.0,132.5);
INSERT INTO "electrical_values" VALUES(6,'rho_200',110.0,133.62);
INSERT INTO "electrical_values" VALUES(6,'rho_200',112.0,127.08);
INSERT INTO "electrical_values" VALUES(6,'rho_200',114.0,116.35);
INSERT INTO "electrical_values" VALUES(6,'rho_200',116.0,112.73);
INSERT INTO "electrical_values" VALUES(6,'rho_200',118.0,105.22);
INSERT INTO "electrical_values" VALUES(6,'rho_200',120.0,110.93);
INSERT INTO "electrical_values" VALUES(6,'rho_200',122.0,117.1);
INSERT INTO "electrical_values" VALUES(6,'rho_200',124.0,129.71);
INSERT INTO "electrical_values" VALUES(6,'rho_200',126.0,137.35);
INSERT INTO "electrical_values" VALUES(6,'rho_200',128.0,150.87);
INSERT INTO "electrical_values" VALUES(6,'rho_200',130.0,153.21);
INSERT INTO "electrical_values" VALUES(6,'rho_200',132.0,159.45);
INSERT INTO "electrical_values" VALUES(6,'rho_200',134.0,152.93);
INSERT INTO "electrical_values" VALUES(6,'rho_200',136.0,154.22);
INSERT INTO "electrical_values" VALUES(6,'rho_400',0.0,243.56);
INSERT INTO "electrical_values" VALUES(6,'rho_400',2.0,247.69);
INSERT INTO "electrical_values" VALUES(6,'rho_400',4.0,247.92);
INSERT INTO "electrical_values" VALUES(6,'rho_400',6.0,249.05);
INSERT INTO "electrical_values" VALUES(6,'rho_400',8.0,249.25);
INSERT INTO "electrical_values" VALUES(6,'rho_400',10.0,253.83);
INSERT INTO "electrical_values" VALUES(6,'rho_400',12.0,260.32);
INSERT INTO "electrical_values" VALUES(6,'rho_400',14.0,270.05);
INSERT INTO "electrical_values" VALUES(6,'rho_400',16.0,270.36);
INSERT INTO "electrical_values" VALUES(6,'rho_400',18.0,251.38);
INSERT INTO "electrical_values" VALUES(6,'rho_400',20.0,244.25);
INSERT INTO "electrical_values" VALUES(6,'rho_400',22.0,238.22);
INSERT INTO "electrical_values" VALUES(6,'rho_400',24.0,240.4);
INSERT INTO "electrical_values" VALUES(6,'rho_400',26.0,241.3);
INSERT INTO "electrical_values" VALUES(6,'rho_400',28.0,246.38);
INSERT INTO "electrical_values" VALUES(6,'rho_400',30.0,248.0);
INSERT INTO "electrical_values" VALUES(6,'rho_400',32.0,257.05);
INSERT INTO "electrical_values" VALUES(6,'rho_400',34.0,252.36);
INSERT INTO "electrical_values" VALUES(6,'rho_400',36.0,251.42);
INSERT INTO "electrical_values" VALUES(6,'rho_400',38.0,237.13);
INSERT INTO "electrical_values" VALUES(6,'rho_400',40.0,226.71);
INSERT INTO "electrical_values" VALUES(6,'rho_400',42.0,216.59);
INSERT INTO "electrical_values" VALUES(6,'rho_400',44.0,222.12);
INSERT INTO "electrical_values" VALUES(6,'rho_400',46.0,225.05);
INSERT INTO "electrical_values" VALUES(6,'rho_400',48.0,231.1);
INSERT INTO "electrical_values" VALUES(6,'rho_400',50.0,241.99);
INSERT INTO "electrical_values" VALUES(6,'rho_400',52.0,236.37);
INSERT INTO "electrical_values" VALUES(6,'rho_400',54.0,245.11);
INSERT INTO "electrical_values" VALUES(6,'rho_400',56.0,244.06);
INSERT INTO "electrical_values" VALUES(6,'rho_400',58.0,252.12);
INSERT INTO "electrical_values" VALUES(6,'rho_400',60.0,257.08);
INSERT INTO "electrical_values" VALUES(6,'rho_400',62.0,259.19);
INSERT INTO "electrical_values" VALUES(6,'rho_400',64.0,261.36);
INSERT INTO "electrical_values" VALUES(6,'rho_400',66.0,257.09);
INSERT INTO "electrical_values" VALUES(6,'rho_400',68.0,260.56);
INSERT INTO "electrical_values" VALUES(6,'rho_400',70.0,257.55);
INSERT INTO "electrical_values" VALUES(6,'rho_400',72.0,241.71);
INSERT INTO "electrical_values" VALUES(6,'rho_400',74.0,200.63);
INSERT INTO "electrical_values" VALUES(6,'rho_400',76.0,166.13);
INSERT INTO "electrical_values" VALUES(6,'rho_400',78.0,145.87);
INSERT INTO "electrical_values" VALUES(6,'rho_400',80.0,136.28);
INSERT INTO "electrical_values" VALUES(6,'rho_400',82.0,140.25);
INSERT INTO "electrical_values" VALUES(6,'rho_400',84.0,157.61);
INSERT INTO "electrical_values" VALUES(6,'rho_400',86.0,189.37);
INSERT INTO "electrical_values" VALUES(6,'rho_400',88.0,221.76);
INSERT INTO "electrical_values" VALUES(6,'rho_400',90.0,245.25);
INSERT INTO "electrical_values" VALUES(6,'rho_400',92.0,255.77);
INSERT INTO "electrical_values" VALUES(6,'rho_400',94.0,258.6);
INSERT INTO "electrical_values" VALUES(6,'rho_400',96.0,260.43);
INSERT INTO "electrical_values" VALUES(6,'rho_400',98.0,262.36);
INSERT INTO "electrical_values" VALUES(6,'rho_400',100.0,256.23);
INSERT INTO "electrical_values" VALUES(6,'rho_400',102.0,259.0);
INSERT INTO "electrical_values" VALUES(6,'rho_400',104.0,254.82);
INSERT INTO "electrical_values" VALUES(6,'rho_400',106.0,251.35);
INSERT INTO "electrical_values" VALUES(6,'rho_400',108.0,248.78);
INSERT INTO "electrical_values" VALUES(6,'rho_400',110.0,253.45);
INSERT INTO "electrical_values" VALUES(6,'rho_400',112.0,249.85);
INSERT INTO "electrical_values" VALUES(6,'rho_400',114.0,251.07);
INSERT INTO "electrical_values" VALUES(6,'rho_400',116.0,255.83);
INSERT INTO "electrical_values" VALUES(6,'rho_400',118.0,254.55);
INSERT INTO "electrical_values" VALUES(6,'rho_400',120.0,261.09);
INSERT INTO "electrical_values" VALUES(6,'rho_400',122.0,267.68);
INSERT INTO "electrical_values" VALUES(6,'rho_400',124.0,268.06);
INSERT INTO "electrical_values" VALUES(6,'rho_400',126.0,265.28);
INSERT INTO "electrical_values" VALUES(6,'rho_400',128.0,259.33);
INSERT INTO "electrical_values" VALUES(6,'rho_400',130.0,259.18);
INSERT INTO "electrical_values" VALUES(6,'rho_400',132.0,253.51);
INSERT INTO "electrical_values" VALUES(6,'rho_400',134.0,248.65);
INSERT INTO "electrical_values" VALUES(6,'rho_400',136.0,250.47);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',0.0,-16.21);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',2.0,-17.94);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',4.0,-18.59);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',6.0,-19.01);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',8.0,-19.5);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',10.0,-21.19);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',12.0,-19.51);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',14.0,-17.77);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',16.0,-16.93);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',18.0,-15.11);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',20.0,-10.73);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',22.0,-10.66);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',24.0,-8.39);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',26.0,-7.5);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',28.0,-10.07);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',30.0,-9.47);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',32.0,-9.58);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',34.0,-12.28);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',36.0,-14.01);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',38.0,-14.96);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',40.0,-14.6);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',42.0,-15.91);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',44.0,-14.06);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',46.0,-14.17);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',48.0,-13.3);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',50.0,-11.33);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',52.0,-11.69);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',54.0,-11.48);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',56.0,-11.16);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',58.0,-11.95);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',60.0,-8.28);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',62.0,-8.34);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',64.0,-6.01);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',66.0,-3.5);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',68.0,-4.98);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',70.0,-7.06);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',72.0,-10.75);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',74.0,-18.45);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',76.0,-24.23);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',78.0,-30.17);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',80.0,-31.78);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',82.0,-33.69);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',84.0,-31.52);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',86.0,-25.56);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',88.0,-20.77);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',90.0,-14.24);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',92.0,-10.32);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',94.0,-14.06);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',96.0,-13.28);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',98.0,-12.37);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',100.0,-14.99);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',102.0,-14.5);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',104.0,-16.27);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',106.0,-13.44);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',108.0,-12.03);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',110.0,-9.98);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',112.0,-8.23);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',114.0,-8.49);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',116.0,-7.86);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',118.0,-6.28);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',120.0,-9.27);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',122.0,-11.01);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',124.0,-11.36);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',126.0,-10.05);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',128.0,-10.67);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',130.0,-10.47);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',132.0,-8.87);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',134.0,-10.61);
INSERT INTO "electrical_values" VALUES(6,'sp_mv',136.0,-9.59);
CREATE TABLE expected_lines (
	"key" TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	CONSTRAINT pk_expected_lines PRIMARY KEY ("key")
);
CREATE TABLE lines (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	axis JSON, 
	on_plan BOOLEAN NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	recipe JSON, 
	baseline_date DATETIME, 
	last_date DATETIME, 
	measured_pct DOUBLE, 
	problem TEXT, 
	fingerprint TEXT, 
	zones_fingerprint TEXT, 
	rebuilds_asked INTEGER NOT NULL, 
	CONSTRAINT pk_lines PRIMARY KEY (id), 
	CONSTRAINT uq_lines_key UNIQUE ("key")
);
INSERT INTO "lines" VALUES(1,'drift-7','drift-7','{"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0}',0,40.0,135.0,'{"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}','2025-01-15 00:00:00.000000','2025-04-15 00:00:00.000000',8.95833333333333428107e+01,NULL,'026c1fcebd6b7135eea23a222ae07109476736f569d19e2c1a442b65a4965314','8db8c5829d92197978989cbd0abb7bdfef29a44080f5677081e65cf00618378e',0);
CREATE TABLE losses (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	since DATETIME NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	CONSTRAINT pk_losses PRIMARY KEY (id), 
	CONSTRAINT fk_losses_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "losses" VALUES(1,1,'2025-04-15 00:00:00.000000','H3',105.0,135.0);
CREATE TABLE outbox (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	recipient TEXT NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	title TEXT NOT NULL, 
	body TEXT NOT NULL, 
	state TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	queued_at DATETIME NOT NULL, 
	next_try_at DATETIME, 
	sent_at DATETIME, 
	CONSTRAINT pk_outbox PRIMARY KEY (id), 
	CONSTRAINT fk_outbox_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "outbox" VALUES(1,1,'0b97c6fec423bd85','opened','warning','minemon: WARNING: velocity drop of 7.1 %, drift-7, 60-100 m, interval H2','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.
The drop is largest at 65 m along the line. There the interval lies 20-38 m (± 0.1 m) from the working, by the boreholes.
Measured on 15 Apr 2025; first seen on 15 Mar 2025.
More than one survey shows it, and the drop is 16 times its standard error.
It is falling by 37.1 ± 5.1 % a year, which would reach the critical level about 13 May 2025.
Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too.
What to do: Have the geotechnical engineer assess this stretch.
To stop the reminders: minemon alerts acknowledge SITE 1
Alert 1, as of 21 Dec 2026 16:04.','pending',1,'2026-12-21 16:04:36.446799','2026-12-21 16:04:51.560259',NULL);
INSERT INTO "outbox" VALUES(2,2,'0b97c6fec423bd85','opened','warning','minemon: WARNING: signal lost, drift-7, 105-135 m, interval H3','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.
What to do: Check the receivers there and shoot the line again. Broken rock can also end a reflection, so do not take this stretch for sound.
To stop the reminders: minemon alerts acknowledge SITE 2
Alert 2, as of 21 Dec 2026 16:04.','pending',1,'2026-12-21 16:04:36.446799','2026-12-21 16:04:51.560259',NULL);
INSERT INTO "outbox" VALUES(3,3,'0b97c6fec423bd85','opened','warning','minemon: WARNING: delivery refused, drift-7','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.
What to do: Mend the files and drop them again.
An engineer can end it with a note: minemon alerts close SITE 3
To stop the reminders: minemon alerts acknowledge SITE 3
Alert 3, as of 21 Dec 2026 16:04.','pending',0,'2026-12-21 16:04:36.446799','2026-12-21 16:04:51.560259',NULL);
CREATE TABLE picks (
	survey_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE, 
	velocity_m_s DOUBLE, 
	velocity_min_m_s DOUBLE, 
	velocity_max_m_s DOUBLE, 
	average_velocity_m_s DOUBLE, 
	coherence DOUBLE, 
	CONSTRAINT pk_picks PRIMARY KEY (survey_id, horizon, position_m), 
	CONSTRAINT fk_picks_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "picks" VALUES(1,'H1',40.0,1.63247338744190209069e+01,2.45390265597588495436e+03,2.15283431496486855395e+03,2.91545501908294363594e+03,2.44311557456066566376e+03,0.988676216487171);
INSERT INTO "picks" VALUES(1,'H1',45.0,1.6340450283116734198e+01,2.45252323620472179759e+03,2.27862163430480904927e+03,2.66733783043074845417e+03,2.44182035420309875915e+03,9.88214948405428561528e-01);
INSERT INTO "picks" VALUES(1,'H1',50.0,1.63503807696534089188e+01,2.45195774156779452827e+03,2.33240380941607281786e+03,2.58861379069877693844e+03,2.44085886671580055908e+03,0.988101809807702);
INSERT INTO "picks" VALUES(1,'H1',55.0,1.63485961609218612977e+01,2.45163218790044766135e+03,2.34203262823207069231e+03,2.57528648309645950571e+03,2440.05184967024,9.88183739593107124399e-01);
INSERT INTO "picks" VALUES(1,'H1',60.0,1.63419876365272074281e+01,2.45132665413863287543e+03,2.34927603057803025877e+03,2.56534864103437848818e+03,2.43925407369240974725e+03,9.8830041836662740895e-01);
INSERT INTO "picks" VALUES(1,'H1',65.0,1.63387928393739692012e+01,2451.41917056045,2.3520648803062413209e+03,2.56205198261055375045e+03,2.43832105941017744047e+03,9.88395414974599817448e-01);
INSERT INTO "picks" VALUES(1,'H1',70.0,1.63411446674694289522e+01,2.45145206387904863727e+03,2.35324224915715240059e+03,2.56065280032040072915e+03,2.43704321327722618671e+03,9.88514641358507195612e-01);
INSERT INTO "picks" VALUES(1,'H1',75.0,1.63440853781172741317e+01,2.4514440684242485987e+03,2.35415469008925128937e+03,2.55949120893799226899e+03,2.43530873807020225283e+03,9.8865125150485888561e-01);
INSERT INTO "picks" VALUES(1,'H1',80.0,1.63425074454669676531e+01,2.45156552459815975462e+03,2.35177922036740255857e+03,2.56274406325607969855e+03,2.4333236281142430926e+03,9.8879240105609667033e-01);
INSERT INTO "picks" VALUES(1,'H1',85.0,1.63371593968914723409e+01,2.45125033618283850946e+03,2.35399532506674950133e+03,2.55925007693820725758e+03,2.43149709932741188824e+03,9.88887019158999569512e-01);
INSERT INTO "picks" VALUES(1,'H1',90.0,1.6332052107215119463e+01,2.45052581949050272665e+03,2.3524330634547345653e+03,2.55958553723507520761e+03,2.43023724562740153494e+03,9.8891340040407516021e-01);
INSERT INTO "picks" VALUES(1,'H1',95.0,1.63292713052135702862e+01,2.44965246362606058018e+03,2.35067587977145603882e+03,2.55982936944145103553e+03,2.42975324270424789582e+03,9.89033796805039444599e-01);
INSERT INTO "picks" VALUES(1,'H1',100.0,1.63289243601909035415e+01,2.44895000643196362934e+03,2.35243946484083880942e+03,2.55603176320882312204e+03,2.42991712883432774095e+03,9.89290583487117292094e-01);
INSERT INTO "picks" VALUES(1,'H1',105.0,1.63293127792760195404e+01,2.44834713648247452501e+03,2.34948981272540913787e+03,2.55837083906079078591e+03,2.4303522833624833766e+03,9.89517284526656659693e-01);
INSERT INTO "picks" VALUES(1,'H1',110.0,1.63330893923621225383e+01,2.44802602661300852562e+03,2.35015315067071878739e+03,2.55682406595353586462e+03,2.43069683873092390064e+03,9.89551413081654729353e-01);
INSERT INTO "picks" VALUES(1,'H1',115.0,1.63366222626104296011e+01,2.44821125681788726068e+03,2.34694067846814596119e+03,2.56126059529921167273e+03,2.43081913378497210939e+03,9.89490038343027178413e-01);
INSERT INTO "picks" VALUES(1,'H1',120.0,1.63353223870200707783e+01,2.4482818642064671621e+03,2.33968936339520541876e+03,2.5706661056211155482e+03,2.43077909667053791058e+03,9.89552234847455136623e-01);
INSERT INTO "picks" VALUES(1,'H1',125.0,1.6330474298269415101e+01,2.44822693152747160641e+03,2.33452895913117390602e+03,2.57720349928862242443e+03,2.43071451836053483938e+03,9.89927785042342578414e-01);
INSERT INTO "picks" VALUES(1,'H1',130.0,1.63269812667200326923e+01,2.44877622353768492754e+03,2.29014424525980848554e+03,2.64040945579559547693e+03,2430.78349984818,9.90776237890384603446e-01);
INSERT INTO "picks" VALUES(1,'H1',135.0,1.63354067138584895251e+01,2.45081646985904171736e+03,2.19144474808810309695e+03,2.81895117818687140232e+03,2.43112072988249565234e+03,9.91944956157352897285e-01);
INSERT INTO "picks" VALUES(1,'H2',40.0,3.13310771879125162788e+01,2.43726169631214361287e+03,1.97304067399706718789e+03,3.51130988507097936235e+03,2.44311557456066520905e+03,9.90629604911474781481e-01);
INSERT INTO "picks" VALUES(1,'H2',45.0,3.13236893999728565067e+01,2.43419918606377905234e+03,2.16752823676711841465e+03,2.82456310929503752044e+03,2.44182035420309830444e+03,9.90282263464319245649e-01);
INSERT INTO "picks" VALUES(1,'H2',50.0,3.13302837299450160908e+01,2.43410119480529601792e+03,2.25654492272004472404e+03,2657.74899425047,2.44085886671580055908e+03,0.989765759543337);
INSERT INTO "picks" VALUES(1,'H2',55.0,3.1337769046194381417e+01,2.43393886783574771477e+03,2.27228039540877625778e+03,2.63273850933076710139e+03,2440.05184967024,9.89264570320143143966e-01);
INSERT INTO "picks" VALUES(1,'H2',60.0,3.13413407572771944846e+01,2.43299341241069623726e+03,2283.60053373477,2.61340840978261212523e+03,2.43925407369240974725e+03,9.88852911557222657989e-01);
INSERT INTO "picks" VALUES(1,'H2',65.0,3.13432429369584824034e+01,2.43161641976442479068e+03,2.28655057553981032477e+03,2.60576400080662051554e+03,2.43832105941017744047e+03,9.88609260080244856006e-01);
INSERT INTO "picks" VALUES(1,'H2',70.0,3.13445710759783082713e+01,2.42971922749123905296e+03,2.28684761442645685756e+03,2.60069783345745872784e+03,2.43704321327722618671e+03,9.88614564436772425004e-01);
INSERT INTO "picks" VALUES(1,'H2',75.0,3.13425850671379890854e+01,2.42770962271425423759e+03,2.28670879224669624813e+03,2.59601211913687711786e+03,2.43530873807020179812e+03,9.88901965713513741995e-01);
INSERT INTO "picks" VALUES(1,'H2',80.0,3.13373721618137643938e+01,2.42675565022377622871e+03,2.28175189196881547095e+03,2.60088620458088416861e+03,2.4333236281142430926e+03,9.89366485989860655614e-01);
INSERT INTO "picks" VALUES(1,'H2',85.0,3.13324329255038485091e+01,2.42665435893218455029e+03,2.28585457402591737258e+03,2.59469103404867064465e+03,2.43149709932741188824e+03,9.89695005733876809195e-01);
INSERT INTO "picks" VALUES(1,'H2',90.0,3.13319377806477596939e+01,2.42658129338314211055e+03,2.28423672829292627277e+03,2.59684056525711503128e+03,2.43023724562740153494e+03,9.89611802844757248998e-01);
INSERT INTO "picks" VALUES(1,'H2',95.0,3.13329318421201890036e+01,2.42573644759561830148e+03,2.28188239201376109129e+03,2.59821027652410748483e+03,2.42975324270424789582e+03,9.89144346835605370316e-01);
INSERT INTO "picks" VALUES(1,'H2',100.0,3.13275014130145805783e+01,2.42418091501549224633e+03,2.2846040532485812945e+03,2.59048713705885802482e+03,2.42991712883432819589e+03,9.88684833986761435475e-01);
INSERT INTO "picks" VALUES(1,'H2',105.0,3.13160568691003291528e+01,2.42202610358132824322e+03,2.27880951658150752341e+03,2.5936302484568973341e+03,2.4303522833624833766e+03,9.8862744908405453259e-01);
INSERT INTO "picks" VALUES(1,'H2',110.0,3.13086399955135590293e+01,2.42008918806214614965e+03,2.27879633042968771398e+03,2.58892291967394385212e+03,2.43069683873092390064e+03,9.89057916776174272932e-01);
INSERT INTO "picks" VALUES(1,'H2',115.0,3.13128362984132557755e+01,2.41922161393433270853e+03,2.27281433228629703088e+03,2.59548764020571707069e+03,2.43081913378497210939e+03,9.89787037575011630075e-01);
INSERT INTO "picks" VALUES(1,'H2',120.0,3.13253105415403823022e+01,2.41949973866134314458e+03,2261.30422339663,2.61329906277274903909e+03,2.43077909667053745587e+03,9.90494065599613060513e-01);
INSERT INTO "picks" VALUES(1,'H2',125.0,3.13345231022045958005e+01,2.41972969438139443813e+03,2.25357728742899098505e+03,2.62567728433652109744e+03,2.43071451836053529409e+03,9.90993187414872744867e-01);
INSERT INTO "picks" VALUES(1,'H2',130.0,3.1335545718913753177e+01,2.42037401207175207674e+03,2.18086321177405397984e+03,2.75521971313870653839e+03,2.43078349984817941738e+03,9.91386968324028172716e-01);
INSERT INTO "picks" VALUES(1,'H2',135.0,3.13301967964011289784e+01,2.42454575422860671104e+03,2.02769235833639663714e+03,3.19230551552301449196e+03,2.43112072988249565234e+03,0.991821328992521);
INSERT INTO "picks" VALUES(1,'H3',40.0,4.66398126533123615891e+01,2.42652048927030773478e+03,1.82794332769172365258e+03,4.8970490537109571962e+03,2.44311557456066520905e+03,9.85761898308136763624e-01);
INSERT INTO "picks" VALUES(1,'H3',45.0,4.66524670991976151421e+01,2.41815101001275479576e+03,2.06538802760107091682e+03,3.03912647625486079055e+03,2.44182035420309875915e+03,9.86397475432153059138e-01);
INSERT INTO "picks" VALUES(1,'H3',50.0,4.66580928652728914567e+01,2.41680824065289698407e+03,2.18118745008528230758e+03,2.7459856860001923451e+03,2.44085886671580055908e+03,9.86440872844953520193e-01);
INSERT INTO "picks" VALUES(1,'H3',55.0,4.66601289132669307937e+01,2.41408607412426090381e+03,2.20006661901722554825e+03,2.70243320936616919416e+03,2.44005184967024024451e+03,9.86283275061355269031e-01);
INSERT INTO "picks" VALUES(1,'H3',60.0,4.66607028212290444449e+01,2412.34996608852,2.21481393196389717567e+03,2.67140747316306851645e+03,2.43925407369240974725e+03,9.86081293998097296871e-01);
INSERT INTO "picks" VALUES(1,'H3',65.0,4.66614365505496948589e+01,2411.37038152444,2.21938543055285072112e+03,2.66097886522582575703e+03,2.43832105941017744047e+03,9.85918534343623198523e-01);
INSERT INTO "picks" VALUES(1,'H3',70.0,4.66605000565907062064e+01,2409.54108952557,2.22051169486162780237e+03,2.65418516761441060218e+03,2.43704321327722618671e+03,9.85827180311007134072e-01);
INSERT INTO "picks" VALUES(1,'H3',75.0,4.66572161323701948285e+01,2.40622757678160041909e+03,2.22000537218786348609e+03,2.64625332234894540301e+03,2.43530873807020225283e+03,9.85413887220039419467e-01);
INSERT INTO "picks" VALUES(1,'H3',80.0,4.66498151461412362533e+01,2.40131182655562679432e+03,2.21051187595107148805e+03,2.64922114520416516819e+03,2.4333236281142430926e+03,9.84485379055948461868e-01);
INSERT INTO "picks" VALUES(1,'H3',85.0,4.66416739754989464463e+01,2.39700037043520796948e+03,2.21273306733422441537e+03,2.63402701516424303908e+03,2.43149709932741188824e+03,9.83451633654964574304e-01);
INSERT INTO "picks" VALUES(1,'H3',90.0,4.66397351506521289348e+01,2.3939332349733826958e+03,2.20822971906885641142e+03,2.63344932928042499051e+03,2.43023724562740198965e+03,9.82482055811599752637e-01);
INSERT INTO "picks" VALUES(1,'H3',95.0,46.6428432297064,2.3934862191623128638e+03,2.2056683579234504578e+03,2.63658019984962675155e+03,2.42975324270424789582e+03,0.981652551355249);
INSERT INTO "picks" VALUES(1,'H3',100.0,4.66464566765833481536e+01,2.39486069498649067096e+03,2212.13157797814,2.62938470126958191036e+03,2.42991712883432819589e+03,9.81327762257005797863e-01);
INSERT INTO "picks" VALUES(1,'H3',105.0,4.66449860456254654633e+01,2.39607805496149239843e+03,2.20770866293818471596e+03,2.64002497683621777471e+03,2.4303522833624833766e+03,9.81714567158595396989e-01);
INSERT INTO "picks" VALUES(1,'H3',110.0,4.66381295612277639844e+01,2.39579294464098211401e+03,2.2096685342653454426e+03,2.63595553711646198285e+03,2.43069683873092390064e+03,9.82665965576839495199e-01);
INSERT INTO "picks" VALUES(1,'H3',115.0,4.66355464124758754005e+01,2.3940885834553287169e+03,2.20144699922438121571e+03,2.64533240443174781837e+03,2.43081913378497210939e+03,9.83972926508629330832e-01);
INSERT INTO "picks" VALUES(1,'H3',120.0,4.6639283233456190203e+01,2.39250189294876508929e+03,2.18477839752050886088e+03,2.67031243649726729937e+03,2.43077909667053791058e+03,9.85311984698089893264e-01);
INSERT INTO "picks" VALUES(1,'H3',125.0,4.66485567160203942185e+01,2.39105453162254480057e+03,2.17347819949356971854e+03,2.68691709858819058353e+03,2.43071451836053483938e+03,9.86173735567844489402e-01);
INSERT INTO "picks" VALUES(1,'H3',130.0,4.66595506825029744408e+01,2.3881961569611071354e+03,2.07606938623462292515e+03,2.89599585525084103204e+03,2430.78349984818,9.86526594800173128874e-01);
INSERT INTO "picks" VALUES(1,'H3',135.0,4.66637820369412423824e+01,2.37975839377023521597e+03,1.87949784019803496455e+03,3.74784930604988539932e+03,2.43112072988249610706e+03,9.86807211281326757124e-01);
INSERT INTO "picks" VALUES(2,'H1',40.0,1.63015284671703390988e+01,2.45509768010737388982e+03,2.15394962656684128897e+03,2.91669491129103744253e+03,2.42901517523830671042e+03,0.989936024066893);
INSERT INTO "picks" VALUES(2,'H1',45.0,1.6330901631178214473e+01,2.45257587604039599686e+03,2.27873300675253494772e+03,2.66730534114994770789e+03,2.42800898578251644725e+03,9.8947916187672346755e-01);
INSERT INTO "picks" VALUES(2,'H1',50.0,1.6336466286451045704e+01,2.45173522128564945888e+03,2.33227068710761159314e+03,2.58828570577492564548e+03,2.42763381531464847288e+03,9.88753648007226204619e-01);
INSERT INTO "picks" VALUES(2,'H1',55.0,16.3333919313081,2.45085295794445210044e+03,2.34139382222712856681e+03,2.57433529824604056548e+03,2.42749652807458460301e+03,9.88218605561013374583e-01);
INSERT INTO "picks" VALUES(2,'H1',60.0,1.63327913837618403651e+01,2.44991807597110528146e+03,2.34803232139407873553e+03,2.56373221647511218175e+03,2.42730084448388242889e+03,9.87925327462596314376e-01);
INSERT INTO "picks" VALUES(2,'H1',65.0,1.63365326007736193507e+01,2.44930035827893152603e+03,2.35016500133460885997e+03,2.55967490507593265652e+03,2.42689983762836800442e+03,9.8791989838012372882e-01);
INSERT INTO "picks" VALUES(2,'H1',70.0,1.63407706324736778924e+01,2.44900669636239717874e+03,2.35102802074341843754e+03,2.55792220715027951872e+03,2.42628159616105813257e+03,9.88093958228500102158e-01);
INSERT INTO "picks" VALUES(2,'H1',75.0,1.6342684346681760843e+01,2.44906729651211844608e+03,2.35200552458395077334e+03,2.55683688070802327282e+03,2.42573462203433382446e+03,9.8822491828395353508e-01);
INSERT INTO "picks" VALUES(2,'H1',80.0,1.63429285120659244516e+01,2.44909825325268548103e+03,2.34955867561099785226e+03,2.55998593439593196308e+03,2.42577522109445135357e+03,9.88111053066407341027e-01);
INSERT INTO "picks" VALUES(2,'H1',85.0,1.63421623312111847776e+01,2.44894699824183499007e+03,2.35190332221831886272e+03,2.55670094747872644804e+03,2.42671237996456966366e+03,9.87763843346916470267e-01);
INSERT INTO "picks" VALUES(2,'H1',90.0,1.63398007325910441522e+01,2.44854194290323539458e+03,2.35060849228096139986e+03,2.55740000655212179484e+03,2.42837322071590278938e+03,9.87292067507541060145e-01);
INSERT INTO "picks" VALUES(2,'H1',95.0,1.6334900111245676868e+01,2.44794698065579041223e+03,2.3491191161792758066e+03,2557.94457589152,2.43013010259680822854e+03,9.8688528595699132051e-01);
INSERT INTO "picks" VALUES(2,'H1',100.0,1.63346627416613898731e+01,2.44762816295424909186e+03,2.35122302369661338164e+03,2.55458012937240482639e+03,2.43129136889460141903e+03,9.86661424482998206109e-01);
INSERT INTO "picks" VALUES(2,'H1',105.0,1.6339199322527196756e+01,2.44780572960932431671e+03,2.34897026632855568102e+03,2557.80287215987,2.43155095540285537945e+03,9.8672593559397814289e-01);
INSERT INTO "picks" VALUES(2,'H1',110.0,1.63427660943819113019e+01,2.44835467329547782364e+03,2.3504153980887472243e+03,2.55722638071700885124e+03,2431.12285466329,9.87215257065984674866e-01);
INSERT INTO "picks" VALUES(2,'H1',115.0,1.63432637530946323067e+01,2.44886824522399365383e+03,2.34751737299968272045e+03,2.56202300819160154791e+03,2.43053337229200405993e+03,9.88038598200517648173e-01);
INSERT INTO "picks" VALUES(2,'H1',120.0,1.63397792372008687777e+01,2.44928274237828554754e+03,2.3405666554876802365e+03,2.57181922199945665842e+03,2.43020794214328952876e+03,0.989038265877221);
INSERT INTO "picks" VALUES(2,'H1',125.0,1.63353132408849930357e+01,2.44963709243892617441e+03,2.33575534499841569414e+03,2.57883503348012573051e+03,2.43032955265609461998e+03,0.990182538222803);
INSERT INTO "picks" VALUES(2,'H1',130.0,1.63317832342088316006e+01,2.45003928163162845526e+03,2.29118639672711424284e+03,2.6419965098525494795e+03,2.43097394600270808951e+03,9.91496892266304330476e-01);
INSERT INTO "picks" VALUES(2,'H1',135.0,1.63284079667336676777e+01,2.45118900301786379718e+03,2.19178942047326927419e+03,2.81934777661553198418e+03,2.43226818371969466178e+03,0.992812709233057);
INSERT INTO "picks" VALUES(2,'H2',40.0,3.13277809144423677887e+01,2.43874855359483490237e+03,1.97387659814908647606e+03,3.51550475411910929332e+03,2.42901517523830671042e+03,9.8435021105162467947e-01);
INSERT INTO "picks" VALUES(2,'H2',45.0,3.1313623943787437299e+01,2.42166154426244975192e+03,2.15859852224041424062e+03,2.80517998860595389482e+03,2.42800898578251690197e+03,9.84802472300075559807e-01);
INSERT INTO "picks" VALUES(2,'H2',50.0,3.13055986632933418438e+01,2.41821718690420811971e+03,2.24378348874617267942e+03,2.63724368802069557195e+03,2.42763381531464847288e+03,0.985109404137297);
INSERT INTO "picks" VALUES(2,'H2',55.0,3.1336752604240786014e+01,2.41673135004941559591e+03,2.25806926802731550195e+03,2.61129204902424271492e+03,2.42749652807458460301e+03,9.85509448936341625469e-01);
INSERT INTO "picks" VALUES(2,'H2',60.0,3.13954097216957421783e+01,2.41661088503907922121e+03,2.26968214270719545314e+03,2.59367852994859504189e+03,2.42730084448388242889e+03,9.86278480674130819672e-01);
INSERT INTO "picks" VALUES(2,'H2',65.0,3.14506433164336769432e+01,2.41556756752842557035e+03,2.27265717369566482377e+03,2.58681962134120885829e+03,2.42689983762836800442e+03,9.87403240431978135305e-01);
INSERT INTO "picks" VALUES(2,'H2',70.0,3.14814489966183650446e+01,2.4142821488349027277e+03,2.27335358855797767317e+03,2.58268638888532586859e+03,2.42628159616105813257e+03,9.88580027624828439059e-01);
INSERT INTO "picks" VALUES(2,'H2',75.0,3.14868535581978434842e+01,2.41406621819042402419e+03,2.27469223530193357871e+03,2.58023698492587527653e+03,2.42573462203433382446e+03,9.89450083524807566526e-01);
INSERT INTO "picks" VALUES(2,'H2',80.0,3.14839893167898203789e+01,2.41368070251262270184e+03,2.2702517461418683525e+03,2585.73200372444,2.42577522109445135357e+03,9.89836584063103819275e-01);
INSERT INTO "picks" VALUES(2,'H2',85.0,3.14867563345938563648e+01,2.41468442193949385911e+03,2.27521149468836711101e+03,2.58098160056416281796e+03,2.42671237996456966366e+03,9.89659380141628797211e-01);
INSERT INTO "picks" VALUES(2,'H2',90.0,3.14854419853276823459e+01,2.41607011268528049183e+03,2.27486022306269387621e+03,2.58486574293019748444e+03,2.42837322071590278938e+03,9.89019217038343390058e-01);
INSERT INTO "picks" VALUES(2,'H2',95.0,3.14591357429012248299e+01,2.41769578515962939497e+03,2.27468473816948244339e+03,2.58907673951162223594e+03,2.43013010259680822854e+03,9.88056107097395552862e-01);
INSERT INTO "picks" VALUES(2,'H2',100.0,3.14081892607774513246e+01,2.41977905249799323428e+03,2.28062051245785914936e+03,2.58556228732915815266e+03,2.43129136889460141903e+03,9.87155043905379558921e-01);
INSERT INTO "picks" VALUES(2,'H2',105.0,3.13559747387037255359e+01,2.42233096929860494119e+03,2.27893187300340287031e+03,2.5941939926435052257e+03,2.43155095540285492452e+03,9.86820065220535669325e-01);
INSERT INTO "picks" VALUES(2,'H2',110.0,3.13283324373963125699e+01,2.42374669423077784813e+03,2.28183458187599171648e+03,2.59343718388932302325e+03,2.43112285466329058176e+03,9.87235841273839898057e-01);
INSERT INTO "picks" VALUES(2,'H2',115.0,3.13271821075612528768e+01,2.42486117121950928783e+03,2.27749392596993357074e+03,2.60243426610762162444e+03,2.43053337229200405993e+03,9.88134433507153464582e-01);
INSERT INTO "picks" VALUES(2,'H2',120.0,3.13324972833030912511e+01,2.42653415777213422193e+03,2.2671035107089660414e+03,2.62208702141542971731e+03,2.43020794214328952876e+03,9.89184745688791666751e-01);
INSERT INTO "picks" VALUES(2,'H2',125.0,3.13299419876127913662e+01,2.42617810901582288342e+03,2.25887531691461117592e+03,2.63377548502148147238e+03,2.43032955265609507469e+03,9.9016845253909779867e-01);
INSERT INTO "picks" VALUES(2,'H2',130.0,3.13220060015013466179e+01,2.42366122399177083925e+03,2.18337238898291889199e+03,2.75984386147179975527e+03,2.43097394600270808951e+03,9.91008266354527544983e-01);
INSERT INTO "picks" VALUES(2,'H2',135.0,3.13137528982137602895e+01,2.4180792218075193886e+03,2.02399229397181329654e+03,3.17724765295181759945e+03,2.4322681837196951165e+03,9.91701711877951863627e-01);
INSERT INTO "picks" VALUES(2,'H3',40.0,4.66339220504910869627e+01,2.38893367548824971883e+03,1.81159516654039430246e+03,4.6103468646686833381e+03,2.42901517523830671042e+03,0.983049135387445);
INSERT INTO "picks" VALUES(2,'H3',45.0,46.6353800001091,2.38081150480565429468e+03,2.04183128709132051883e+03,2.96643250038605265223e+03,2.42800898578251644725e+03,0.983625780218479);
INSERT INTO "picks" VALUES(2,'H3',50.0,4.6639891203631506757e+01,2.38595611824187380997e+03,2.15826260247088430339e+03,2.70129905667175808045e+03,2.42763381531464847288e+03,9.84174415952064118862e-01);
INSERT INTO "picks" VALUES(2,'H3',55.0,46.6677846014463,2393.08413844159,2.18395673419791410199e+03,2.67340221667309333505e+03,2.42749652807458460301e+03,9.84575869475926346297e-01);
INSERT INTO "picks" VALUES(2,'H3',60.0,4.67155649610593073353e+01,2.3988745292914791208e+03,2.20410174666688953937e+03,2.65362957416692461266e+03,2.42730084448388242889e+03,9.84974155565270681478e-01);
INSERT INTO "picks" VALUES(2,'H3',65.0,46.7627437758624,2.40067664334666233108e+03,2.2106356441269535936e+03,2.64731991036766248735e+03,2.42689983762836800442e+03,9.854328125254034898e-01);
INSERT INTO "picks" VALUES(2,'H3',70.0,4.67893768909182057331e+01,2.39947654278994423285e+03,2.21215096010969682538e+03,2.64156800887738609168e+03,2.42628159616105813257e+03,9.85838957182160302572e-01);
INSERT INTO "picks" VALUES(2,'H3',75.0,4.67960917108772491692e+01,2397.26341972518,2.21245766840254418647e+03,2.63518443150596249333e+03,2.42573462203433382446e+03,9.86142393220366231254e-01);
INSERT INTO "picks" VALUES(2,'H3',80.0,4.67947469285761386004e+01,2.39561873356956039058e+03,2.20555867064660696998e+03,2.64245098638843865053e+03,2.42577522109445089886e+03,9.86243730594725698246e-01);
INSERT INTO "picks" VALUES(2,'H3',85.0,4.67980081506930289947e+01,2.39701877581400549384e+03,2.21225597988202480346e+03,2.63487269335380824494e+03,2.42671237996456966366e+03,9.85799486129451230098e-01);
INSERT INTO "picks" VALUES(2,'H3',90.0,4.67968133372140471237e+01,2.39965562237574567923e+03,2.2122679184941043786e+03,2.64184472568892351768e+03,2.42837322071590278938e+03,9.84529259511141119354e-01);
INSERT INTO "picks" VALUES(2,'H3',95.0,4.67733393667682619812e+01,2.40096308794544211189e+03,2.21115172462485179492e+03,2.64720583860250781066e+03,2.43013010259680822854e+03,9.82600434340638484442e-01);
INSERT INTO "picks" VALUES(2,'H3',100.0,4.67280221268652837815e+01,2.39978455678550835726e+03,2.21579809081546454758e+03,2.63627046654117793886e+03,2.43129136889460141903e+03,0.980740083330254);
INSERT INTO "picks" VALUES(2,'H3',105.0,4.66802394825763897765e+01,2.39648583090070042096e+03,2.20791632035699558408e+03,2.64075730100422742898e+03,2.43155095540285537945e+03,9.79896337254023142016e-01);
INSERT INTO "picks" VALUES(2,'H3',110.0,4.66484011842592920498e+01,2.39293473776588552933e+03,2.2073807680052714205e+03,2.63224030020576174127e+03,2431.12285466329,9.80281276512707355763e-01);
INSERT INTO "picks" VALUES(2,'H3',115.0,4.66370295633074718457e+01,2.3923559158193424992e+03,2.20008056854025971921e+03,2.64302624933035804131e+03,2.43053337229200405993e+03,9.81388099422391135817e-01);
INSERT INTO "picks" VALUES(2,'H3',120.0,4.66362708456253329805e+01,2.39427981352098322533e+03,2.18615457080817350283e+03,2.67274149742425970541e+03,2.43020794214328952876e+03,9.82662573887144508155e-01);
INSERT INTO "picks" VALUES(2,'H3',125.0,46.6347257209582,2.39476253537858747226e+03,2.17633514898884868667e+03,2.69203272365914062901e+03,2.43032955265609461998e+03,9.83743171673881811045e-01);
INSERT INTO "picks" VALUES(2,'H3',130.0,4.66296870680847703755e+01,2.39445452752244364097e+03,2.08036795981383920662e+03,2.90664401854271227431e+03,2.43097394600270808951e+03,9.84560340774268238916e-01);
INSERT INTO "picks" VALUES(2,'H3',135.0,4.66179761990023848721e+01,2408.37925326106,1.89399036431888293918e+03,3.85857272291661956842e+03,2.4322681837196951165e+03,9.85554581418326747233e-01);
INSERT INTO "picks" VALUES(3,'H1',40.0,1.63435480609627177268e+01,2.45032670701208689931e+03,2.15012007293891474544e+03,2.91019273047605383907e+03,2.39834949408885358935e+03,9.89507619602596477648e-01);
INSERT INTO "picks" VALUES(3,'H1',45.0,1.63493998198297774138e+01,2.44602886876319053051e+03,2.27322336847109454541e+03,2.6592864913626976886e+03,2.3993409308196946767e+03,9.89289564462499937391e-01);
INSERT INTO "picks" VALUES(3,'H1',50.0,1.63395554159473377353e+01,2.44443988287324054918e+03,2.32582693939964065075e+03,2.57991504923413140213e+03,2.40270776488735691598e+03,9.89070473627955193407e-01);
INSERT INTO "picks" VALUES(3,'H1',55.0,1.63269752285571030365e+01,2.44348741771710137988e+03,2.33484424275025867251e+03,2.56595959560356777734e+03,2.4077285614115667158e+03,9.88894480593552671621e-01);
INSERT INTO "picks" VALUES(3,'H1',60.0,1.63206101719426399654e+01,2.44359176419894629363e+03,2.34237976872871558951e+03,2.55659008238575370338e+03,2.41370978887200635662e+03,9.88812998371480178505e-01);
INSERT INTO "picks" VALUES(3,'H1',65.0,1.63223126742147286449e+01,2.44457230201821630534e+03,2.3459338158087075499e+03,2.55433807508148311171e+03,2.41949796921807910627e+03,9.88814430501138375007e-01);
INSERT INTO "picks" VALUES(3,'H1',70.0,1.63275601939563408393e+01,2.44590489777878974573e+03,2.34826315576493789192e+03,2.55441291188296690966e+03,2.42361326748273859274e+03,9.88771774298608296938e-01);
INSERT INTO "picks" VALUES(3,'H1',75.0,1.63323019650384679835e+01,2.44748114224053779251e+03,2.35060212067500515329e+03,2.55503179308994685927e+03,2.42555689718425492181e+03,9.88467105816426272468e-01);
INSERT INTO "picks" VALUES(3,'H1',80.0,1.6335987039520311725e+01,2.44861875143767929326e+03,2.34913855798504755522e+03,2.55942332984475615369e+03,2.42599123114742542379e+03,9.87812096466732625366e-01);
INSERT INTO "picks" VALUES(3,'H1',85.0,1.63411728283809267736e+01,2.44893614854253337405e+03,2.35189290245674374095e+03,2556.68532481258,2.42563169464976635929e+03,9.8705812119308722341e-01);
INSERT INTO "picks" VALUES(3,'H1',90.0,1.63468056728062691718e+01,2.4487464135129444003e+03,2.35077815116433930589e+03,2.55765401089528086235e+03,2.42489121960025249798e+03,9.86655184601266888044e-01);
INSERT INTO "picks" VALUES(3,'H1',95.0,1.63524357112562874756e+01,2.4488716949819754518e+03,2.34990004523315474207e+03,2.55904360945716871362e+03,2.42402607139621841273e+03,9.86822575561745130023e-01);
INSERT INTO "picks" VALUES(3,'H1',100.0,1.63545845396780329394e+01,2.44929760170552071932e+03,2.35268001166111753253e+03,2.55651049948780928391e+03,2.42339703844000632681e+03,0.987374246079022);
INSERT INTO "picks" VALUES(3,'H1',105.0,1.63527048676459436644e+01,2.44939296823374024814e+03,2.35037363372439403984e+03,2.55962707553965947235e+03,2.42340433632462827527e+03,9.87938457358384813922e-01);
INSERT INTO "picks" VALUES(3,'H1',110.0,1.63487507336494672927e+01,2.44889130497834185012e+03,2.35089061132071447e+03,2.55784722655496261716e+03,2.42428298097799643068e+03,9.88161053807712796981e-01);
INSERT INTO "picks" VALUES(3,'H1',115.0,1.63424136978800902397e+01,2.44783468476794951128e+03,2.34659295750686351308e+03,2.56086088579455054057e+03,2.42600848205593501915e+03,9.87953931008990204887e-01);
INSERT INTO "picks" VALUES(3,'H1',120.0,1.63330432935413050188e+01,2.44609907047914748546e+03,2.33774839808606793665e+03,2.56818437948273231075e+03,2.42828982331561110175e+03,9.8756255781459423293e-01);
INSERT INTO "picks" VALUES(3,'H1',125.0,1.63240129068345112277e+01,2.44369363223088203085e+03,2.33053402782751209096e+03,2.57200356103369858818e+03,2.43075547204145777876e+03,0.987219774362021);
INSERT INTO "picks" VALUES(3,'H1',130.0,1.632006769593786899e+01,2.44062455871536894847e+03,2283.3523062914,2.63038578466553644823e+03,2.43305743708269528718e+03,9.87077686320317226886e-01);
INSERT INTO "picks" VALUES(3,'H1',135.0,1.63300948228664495327e+01,2.43481268704718786474e+03,2.17973390087305551789e+03,2.79519980389722968528e+03,2.43490297786633709629e+03,9.87317315447420296159e-01);
INSERT INTO "picks" VALUES(3,'H2',40.0,3.13221563500541897448e+01,2.40347909103459096507e+03,1.9548158333537626277e+03,3.41342057260150068026e+03,2.39834949408885358935e+03,9.80797343141738831029e-01);
INSERT INTO "picks" VALUES(3,'H2',45.0,3.13021771882361505841e+01,2.40163345048832388775e+03,2.14423107127106368362e+03,2.77448785025966390086e+03,2.3993409308196946767e+03,0.974573345518068);
INSERT INTO "picks" VALUES(3,'H2',50.0,31.292090583793,2.40606183454896154221e+03,2.23398495712511294185e+03,2.6216380412757735029e+03,2.40270776488735646127e+03,9.6990718504811024303e-01);
INSERT INTO "picks" VALUES(3,'H2',55.0,3.13874509008713253876e+01,2.40461741506259704692e+03,2.24785364830271873872e+03,2.59652226937668774561e+03,2.40772856141156626108e+03,9.66793095474957620005e-01);
INSERT INTO "picks" VALUES(3,'H2',60.0,3.15627033103426590798e+01,2.40593886762097508829e+03,2.2601600191044344684e+03,2.58150387488997921535e+03,2.41370978887200635662e+03,9.67314570185171640481e-01);
INSERT INTO "picks" VALUES(3,'H2',65.0,3.17219148911373203256e+01,2.40369644160303505488e+03,2.26176461882333205716e+03,2.57373725442490467688e+03,2.41949796921807910627e+03,9.71734403445549510536e-01);
INSERT INTO "picks" VALUES(3,'H2',70.0,3.17972147576242250002e+01,2.39916796203632065945e+03,2.25956108676352278048e+03,2.56591144101043846592e+03,2.42361326748273859274e+03,9.77984352341156548682e-01);
INSERT INTO "picks" VALUES(3,'H2',75.0,3.18025944640958897475e+01,2.39681735664201960391e+03,2.25906726246031894331e+03,2.56091213437186343061e+03,2.42555689718425492181e+03,9.8304995002492767675e-01);
INSERT INTO "picks" VALUES(3,'H2',80.0,3.1796382792607388978e+01,2.39533258438871371259e+03,2.25375697282331066153e+03,2.56498487846085618008e+03,2.42599123114742496907e+03,9.8487642419789445114e-01);
INSERT INTO "picks" VALUES(3,'H2',85.0,3.18125487490816958322e+01,2.39804385709861298892e+03,2.2600850036901229032e+03,2.56243442564299084545e+03,2.42563169464976635929e+03,9.82178765294896782833e-01);
INSERT INTO "picks" VALUES(3,'H2',90.0,3.18104974244464777655e+01,2.40059046965929246656e+03,2.26072492368463372268e+03,2.56769094194876197428e+03,2.42489121960025249798e+03,0.975647093870341);
INSERT INTO "picks" VALUES(3,'H2',95.0,3.17263162899443216255e+01,2.40362320740234054034e+03,2.26193433431032917728e+03,2.57330935471701877765e+03,2.42402607139621841273e+03,9.67813734037930584186e-01);
INSERT INTO "picks" VALUES(3,'H2',100.0,3.15614415866627489042e+01,2.40817451265367390078e+03,2.27028939476710638696e+03,2.57230327175337379229e+03,2.42339703844000587187e+03,9.64011986310829294133e-01);
INSERT INTO "picks" VALUES(3,'H2',105.0,3.1400285366186846403e+01,2.41369281478430366396e+03,2.27149865376396246571e+03,2.58394374527494437646e+03,2.42340433632462827527e+03,9.67215605976240122565e-01);
INSERT INTO "picks" VALUES(3,'H2',110.0,3.13192228719749721221e+01,2.41661796100288711391e+03,2275.83125260436,2.58478068438308946491e+03,2.42428298097799643068e+03,9.74644282722497701243e-01);
INSERT INTO "picks" VALUES(3,'H2',115.0,3.13201853310682345457e+01,2421.48581250877,2.27468929915961507511e+03,2.59828367706780500147e+03,2.42600848205593501915e+03,9.81692060356477713689e-01);
INSERT INTO "picks" VALUES(3,'H2',120.0,3.13368652285663813468e+01,2.42790879022462377186e+03,2.26822525962371082642e+03,2.62382271705190214567e+03,2.42828982331561155669e+03,9.86412999281182312216e-01);
INSERT INTO "picks" VALUES(3,'H2',125.0,3.13319499193259538567e+01,2.42951251788726312942e+03,2.26160703898437441235e+03,2.63799398771259166105e+03,2.43075547204145823347e+03,9.88372957920960359956e-01);
INSERT INTO "picks" VALUES(3,'H2',130.0,3.13143995826942465052e+01,2.42765026193162611898e+03,2186.37320012304,2.76556218585782244184e+03,2.43305743708269574189e+03,9.88545494701185245567e-01);
INSERT INTO "picks" VALUES(3,'H2',135.0,3.12938911532597288092e+01,2.4212682905692931854e+03,2.02607120461074964633e+03,3.18369197850516093229e+03,2.43490297786633709629e+03,9.88766412227189750439e-01);
INSERT INTO "picks" VALUES(3,'H3',40.0,4.66546989893143049243e+01,2.34954164014965590466e+03,1.79390053374237163556e+03,4.34963431615503759528e+03,2.39834949408885358935e+03,9.73443724347341832192e-01);
INSERT INTO "picks" VALUES(3,'H3',45.0,4.66393383394592930812e+01,2345.63629710091,2.01925692980418943997e+03,2.89995226076858443782e+03,2.3993409308196946767e+03,9.64802995720283718128e-01);
INSERT INTO "picks" VALUES(3,'H3',50.0,4.66618379303572083927e+01,2.3658469875886462433e+03,2.14311537714630912887e+03,2.67267251716179316651e+03,2.40270776488735691598e+03,9.57743929522348214078e-01);
INSERT INTO "picks" VALUES(3,'H3',55.0,4.67593684933715181273e+01,2.38877763254608180428e+03,2.18033184552557850102e+03,2.66804674507657182394e+03,2.4077285614115667158e+03,9.53688903722510583627e-01);
INSERT INTO "picks" VALUES(3,'H3',60.0,4.69018685509787545137e+01,2.40480424218287043916e+03,2.20812534974445588893e+03,2.66266126338057938479e+03,2.41370978887200590169e+03,9.54203580824519503877e-01);
INSERT INTO "picks" VALUES(3,'H3',65.0,4.70312943627213613222e+01,2.40935222428111819686e+03,2.21660098908843383475e+03,2.6603560519554871461e+03,2.41949796921807910627e+03,9.59647298829132466835e-01);
INSERT INTO "picks" VALUES(3,'H3',70.0,4.71069824086502819682e+01,2.40682766719833034587e+03,2.21695024593171410745e+03,2.65302173611555281232e+03,2.42361326748273859274e+03,9.67931493470544412893e-01);
INSERT INTO "picks" VALUES(3,'H3',75.0,4.71371334053108057568e+01,2.40204912379791312554e+03,2.21518550724423766941e+03,2643.29510480487,2.42555689718425492181e+03,9.75291422545548902789e-01);
INSERT INTO "picks" VALUES(3,'H3',80.0,4.71446220781487284039e+01,2.3979064095251769685e+03,2.2062385347174395065e+03,2.64742911097767046166e+03,2.42599123114742542379e+03,9.78179874341005062277e-01);
INSERT INTO "picks" VALUES(3,'H3',85.0,4.71415596125944063015e+01,2.39911582587632392468e+03,2.21285370053244878369e+03,2.63944724933039833554e+03,2.42563169464976635929e+03,9.75398253470908804807e-01);
INSERT INTO "picks" VALUES(3,'H3',90.0,4.71104586582573929814e+01,2.40124893647850694831e+03,2.21253317916865080406e+03,2.64564342922944661039e+03,2.42489121960025249798e+03,9.68317592553335937388e-01);
INSERT INTO "picks" VALUES(3,'H3',95.0,4.7024610883320121955e+01,2.3958309182202629018e+03,2.20630538690905314059e+03,2.64176536868385164772e+03,2.42402607139621886745e+03,9.60389412002169873261e-01);
INSERT INTO "picks" VALUES(3,'H3',100.0,4.68905511263146053142e+01,2.38568832513910274433e+03,2.20407954081246862192e+03,2.61862040669871066708e+03,2.42339703844000632681e+03,9.56136170231887794201e-01);
INSERT INTO "picks" VALUES(3,'H3',105.0,4.67598774392200127163e+01,2.37830480593987931572e+03,2.1933002766072272607e+03,2.61713550862223473807e+03,2.42340433632462827527e+03,9.57994941427427471047e-01);
INSERT INTO "picks" VALUES(3,'H3',110.0,4.66707867294903877564e+01,2.37619923364937039888e+03,2.19403295919242873426e+03,2.61033529811039852566e+03,2.4242829809779968854e+03,9.64644664417586894522e-01);
INSERT INTO "picks" VALUES(3,'H3',115.0,4.66329726320737805158e+01,2.3817937666291695677e+03,2.19179458682499307534e+03,2.62891701059910110407e+03,2.42600848205593501915e+03,9.72669778559879349977e-01);
INSERT INTO "picks" VALUES(3,'H3',120.0,4.66333202585893786835e+01,2.39338214716495122037e+03,2.18547623711915321113e+03,2.67148648839810039126e+03,2.42828982331561155669e+03,9.79561976527369759892e-01);
INSERT INTO "picks" VALUES(3,'H3',125.0,4.6644190750710457392e+01,2.40250877315792968152e+03,2.18216952341626756607e+03,2.70300387207334733832e+03,2.43075547204145777876e+03,9.84096534029735181547e-01);
INSERT INTO "picks" VALUES(3,'H3',130.0,4.66563896869689642699e+01,2.40328339810108627711e+03,2.08607085844684070254e+03,2.92268857243904903956e+03,2.43305743708269574189e+03,9.86439289528263762996e-01);
INSERT INTO "picks" VALUES(3,'H3',135.0,46.662288441995,2.40313073140337382931e+03,1.89107386996686659581e+03,3.84007017617810834063e+03,2.43490297786633709629e+03,9.88036128717080242012e-01);
INSERT INTO "picks" VALUES(4,'H1',40.0,1.63253443411261862645e+01,2.4536231441176673798e+03,2.15263367205916210877e+03,2.91501724255291674121e+03,2.38649620011420893206e+03,0.990519866892072);
INSERT INTO "picks" VALUES(4,'H1',45.0,1.63362205132301596677e+01,2.4489819214797571476e+03,2275.74315346396,2.662852990366027825e+03,2.39047902007684479031e+03,9.90180690422626463842e-01);
INSERT INTO "picks" VALUES(4,'H1',50.0,1.63369331981545506948e+01,2.4468417941003317538e+03,2.32795545684252238064e+03,2.58266193975355145087e+03,2.39779460610148908018e+03,9.89944063453996436763e-01);
INSERT INTO "picks" VALUES(4,'H1',55.0,1.63340309356655239976e+01,2.44599867306257829106e+03,2.33705935687485907696e+03,2568.83597373253,2.40611293976371143788e+03,9.89722119545912160099e-01);
INSERT INTO "picks" VALUES(4,'H1',60.0,1.63333563330684370384e+01,2.446015217733751797e+03,2.34451718136083263744e+03,2.55935686898947687946e+03,2.41228977505079319608e+03,9.89455883293658633448e-01);
INSERT INTO "picks" VALUES(4,'H1',65.0,1.6336904066787781176e+01,2.44705490133168723342e+03,2.34813008568137365729e+03,2.55716658263672570673e+03,2.41371524455159033092e+03,9.89137503035644294335e-01);
INSERT INTO "picks" VALUES(4,'H1',70.0,1.6345456292273649268e+01,2.44931003573832185783e+03,2.35129258514875118636e+03,2.55827805740380790668e+03,2.41083681698650343608e+03,0.988809258664532);
INSERT INTO "picks" VALUES(4,'H1',75.0,16.3538916379184,2.45199125252993462703e+03,2.35461344419507850032e+03,2.56013675403631896189e+03,2.40721291754234925966e+03,9.88622094078060897892e-01);
INSERT INTO "picks" VALUES(4,'H1',80.0,1.63590048000435501758e+01,2.45363275950915158329e+03,2.35358911463162030481e+03,2.56511985447194774674e+03,2.40608713347968068783e+03,9.88684619512390727713e-01);
INSERT INTO "picks" VALUES(4,'H1',85.0,1.63613368284681328646e+01,2.4533503851912414576e+03,2.3558251553578825224e+03,2.56167906491860458109e+03,2.40887243039141139898e+03,9.88850130296889284764e-01);
INSERT INTO "picks" VALUES(4,'H1',90.0,1.63628464853229083075e+01,2.45160741740583762297e+03,2353.3113974947,2.56090627459763572914e+03,2.41584221161210280118e+03,9.88772039630817500821e-01);
INSERT INTO "picks" VALUES(4,'H1',95.0,1.636453876450267586e+01,2.44957795851454102368e+03,2.35049790857190146189e+03,2.55987827067936677847e+03,2.42572609592636399605e+03,9.88266285505281838474e-01);
INSERT INTO "picks" VALUES(4,'H1',100.0,16.3622705189597,2.447753764828421481e+03,2.35126371046147369264e+03,2.55481849938222967469e+03,2.43426562321756955495e+03,9.87593319038559736e-01);
INSERT INTO "picks" VALUES(4,'H1',105.0,1.63567410383496607555e+01,2.4468915887890416343e+03,2.34810633231229212475e+03,2.55684685631576030578e+03,2.43714417560068113749e+03,9.87191198187871266078e-01);
INSERT INTO "picks" VALUES(4,'H1',110.0,1.63514768176736104976e+01,2.44648454666939596784e+03,2.34869991009146860966e+03,2.55517144731873349877e+03,2.43570372764768671922e+03,9.87335021504064158648e-01);
INSERT INTO "picks" VALUES(4,'H1',115.0,1.6345180783783479939e+01,2.44585110589354053447e+03,2.34479753131787629167e+03,2.55864834539056118945e+03,2.43370599842751153128e+03,9.87932683884940932017e-01);
INSERT INTO "picks" VALUES(4,'H1',120.0,16.3416742096192,2.44489936752803168934e+03,2.33664136865084901733e+03,2.56686375852644823669e+03,2.43276003856006491337e+03,9.88654153842503102822e-01);
INSERT INTO "picks" VALUES(4,'H1',125.0,1.63471258819348079787e+01,2.44414402937225031572e+03,2.33084551471868553561e+03,2.57262608747216609114e+03,2.43287449489221717152e+03,9.89179175706680458013e-01);
INSERT INTO "picks" VALUES(4,'H1',130.0,1.63617704495663716102e+01,2.44451960911523929098e+03,2.28639049296694111027e+03,2.63550705402260291524e+03,2.43368855426389063718e+03,9.89455088483078171179e-01);
INSERT INTO "picks" VALUES(4,'H1',135.0,1.63796508440871093625e+01,2.44407847709038742313e+03,2.18603116017934780753e+03,2.80995332162930253625e+03,2.4348021457501968143e+03,9.89677591168536152643e-01);
INSERT INTO "picks" VALUES(4,'H2',40.0,3.13234946507382829841e+01,2.3658100377324913098e+03,1.93408277328464578209e+03,3.30957013066704894299e+03,2.38649620011420893206e+03,9.33071451369312798718e-01);
INSERT INTO "picks" VALUES(4,'H2',45.0,3.12647099314951866229e+01,2.3521466392198126414e+03,2.1084905497141207889e+03,2.69959659634518084206e+03,2.39047902007684479031e+03,8.96839159230228277763e-01);
INSERT INTO "picks" VALUES(4,'H2',50.0,3.12550998723744370981e+01,2.36994574037159827636e+03,2.20471580501865855694e+03,2.57554194249763168038e+03,2.39779460610148908018e+03,0.86488089340782);
INSERT INTO "picks" VALUES(4,'H2',55.0,3.14952347381714723448e+01,2.36985474285065947689e+03,2.21862487943446831184e+03,2.55406940325500136164e+03,2.40611293976371143788e+03,8.41538298885522229042e-01);
INSERT INTO "picks" VALUES(4,'H2',60.0,3.19125837293936776006e+01,2.3734827979493516067e+03,2.23171173331977615826e+03,2.54371392648603887208e+03,2.41228977505079319608e+03,8.43007160052938631089e-01);
INSERT INTO "picks" VALUES(4,'H2',65.0,3.22767092003516609111e+01,2.36713607787550063218e+03,2.22910819878568054264e+03,2.53208429693757625491e+03,2.41371524455159078563e+03,8.73321677978925237084e-01);
INSERT INTO "picks" VALUES(4,'H2',70.0,3.24558379937511674038e+01,2.35869773408302353342e+03,2.22323737442317042223e+03,2.52009074222468370867e+03,2.41083681698650343608e+03,9.18760573971126426329e-01);
INSERT INTO "picks" VALUES(4,'H2',75.0,3.24892335603256583449e+01,2.35493036788345898465e+03,2221.41613240795,2.51358974457776821517e+03,2.4072129175423497146e+03,9.55428821121073301725e-01);
INSERT INTO "picks" VALUES(4,'H2',80.0,3.24798577732708793064e+01,2.35272730951770699895e+03,2.21561347683574285847e+03,2.51658660854322215527e+03,2.40608713347968068783e+03,9.66798847124860638579e-01);
INSERT INTO "picks" VALUES(4,'H2',85.0,3.24921198840370095695e+01,2.35747034895396836875e+03,2.2235645668216334344e+03,2.51665245504223503299e+03,2.40887243039141185369e+03,9.49302890538061716618e-01);
INSERT INTO "picks" VALUES(4,'H2',90.0,3.24654413439137385917e+01,2.36336836351336705783e+03,2.22716904569446296586e+03,2.52575941506864592154e+03,2.41584221161210280118e+03,9.12483127873380372996e-01);
INSERT INTO "picks" VALUES(4,'H2',95.0,3.22807366467082914587e+01,2.37042101156644821461e+03,2.23212716711000894067e+03,2.53572229802468837069e+03,2.42572609592636399605e+03,8.71496878828986631937e-01);
INSERT INTO "picks" VALUES(4,'H2',100.0,3.18925705150013421023e+01,2.3804610916284955238e+03,2.2457118814279638172e+03,2.54049467443092908064e+03,2.43426562321756955495e+03,8.52622749184933304e-01);
INSERT INTO "picks" VALUES(4,'H2',105.0,3.15064941636876909574e+01,2.39206511566415838394e+03,2.25287155292439319966e+03,2.55829814526269592534e+03,2.43714417560068113749e+03,8.71557749188090813419e-01);
INSERT INTO "picks" VALUES(4,'H2',110.0,3.13148335497564644924e+01,2.3963954673885746161e+03,2.25870730698990837483e+03,2.56038048387073922636e+03,2.43570372764768671922e+03,9.12509105534764164424e-01);
INSERT INTO "picks" VALUES(4,'H2',115.0,3.12933453698974055616e+01,2.40568340658367560533e+03,2.26148705488927089391e+03,2.57891643282547966e+03,2.43370599842751153128e+03,9.48740410845418824514e-01);
INSERT INTO "picks" VALUES(4,'H2',120.0,3.1317651884558614483e+01,2.41597424890357024207e+03,2.25842026694440210126e+03,2.60887646381539116185e+03,2.43276003856006445866e+03,9.72323183155445414094e-01);
INSERT INTO "picks" VALUES(4,'H2',125.0,31.3262133777341,2.4194817551003511653e+03,2.25340829304765702541e+03,2625.31451327045,2.43287449489221717152e+03,9.84184676615756481865e-01);
INSERT INTO "picks" VALUES(4,'H2',130.0,3.13312626889774925587e+01,2.41985103456458773498e+03,2.18049632807682155534e+03,2.7544109578353959478e+03,2.4336885542638910919e+03,9.87027973856456353196e-01);
INSERT INTO "picks" VALUES(4,'H2',135.0,3.13426209196312122173e+01,2.41855915400935919017e+03,2.02402412045433948155e+03,3.17931547353999258121e+03,2.4348021457501968143e+03,9.88188956466897638897e-01);
INSERT INTO "picks" VALUES(4,'H3',40.0,4.66632789495947761801e+01,2.24337739109360654763e+03,1.7447577448796098452e+03,3.77409182921217052348e+03,2.38649620011420893206e+03,9.12045784609496146266e-01);
INSERT INTO "picks" VALUES(4,'H3',45.0,4.66428128747405708071e+01,2.24955551889335401928e+03,1.95635130267852082397e+03,2.72572661422354849494e+03,2.39047902007684479031e+03,0.865290435819356);
INSERT INTO "picks" VALUES(4,'H3',50.0,4.67153802355766671876e+01,2.31238531630028728604e+03,2.10254273576842206239e+03,2.59741022323600327572e+03,2.39779460610148908018e+03,8.27103541913180473343e-01);
INSERT INTO "picks" VALUES(4,'H3',55.0,4.69573719095907051715e+01,2.37452963815721750507e+03,2.16869375264567042899e+03,2.64967001254868591794e+03,2.40611293976371143788e+03,8.02823433814254472373e-01);
INSERT INTO "picks" VALUES(4,'H3',60.0,4.73051265116150503314e+01,2.41101329499708162988e+03,2.2116336660975803171e+03,2.67337311676158924465e+03,2.41228977505079274115e+03,0.802529759598302);
INSERT INTO "picks" VALUES(4,'H3',65.0,4.76127544629105798907e+01,2.41082984519379306224e+03,2.21587928992631123044e+03,2.66559084298057905461e+03,2.41371524455159078563e+03,8.30173862458727374047e-01);
INSERT INTO "picks" VALUES(4,'H3',70.0,4.77910174630390258707e+01,2394.09755450591,2.20475706650313395588e+03,2.6398221499302685516e+03,2.41083681698650389079e+03,8.76925807851057226294e-01);
INSERT INTO "picks" VALUES(4,'H3',75.0,4.78644699473932959659e+01,2.37863812064342710077e+03,2.1944077517593709671e+03,2.61621479525223276144e+03,2.40721291754234925966e+03,9.22198929202100559088e-01);
INSERT INTO "picks" VALUES(4,'H3',80.0,4.78791483371115305072e+01,2.37289503968982035076e+03,2.18424620551412954224e+03,2.6181152771737392867e+03,2.40608713347968068783e+03,9.44303923968100367147e-01);
INSERT INTO "picks" VALUES(4,'H3',85.0,4.78642031869861952477e+01,2.3831238125390332243e+03,2.19795971745230508541e+03,2.62213075957799310344e+03,2.40887243039141185369e+03,9.05611628119697087413e-01);
INSERT INTO "picks" VALUES(4,'H3',90.0,4.78088378454873463851e+01,2.41234631438299766161e+03,2.21905437903472602546e+03,2.66421790171485099556e+03,2.41584221161210234646e+03,7.68913303538651837776e-01);
INSERT INTO "picks" VALUES(4,'H3',95.0,4.76955341327956858785e+01,2.46041120407875132524e+03,2.25462782869110151288e+03,2.73231597530622457269e+03,2.42572609592636354134e+03,5.44757791815894898412e-01);
INSERT INTO "picks" VALUES(4,'H3',100.0,4.75618320057433052738e+01,2.53515556487265530439e+03,2.31908284464446796837e+03,2.82247735146816876288e+03,2.43426562321756910023e+03,2.96030638573098137111e-01);
INSERT INTO "picks" VALUES(4,'H3',105.0,4.74056961970203118985e+01,NULL,NULL,NULL,2.43714417560068113749e+03,1.04779502773911917246e-01);
INSERT INTO "picks" VALUES(4,'H3',110.0,4.71533170458413692944e+01,NULL,NULL,NULL,2.43570372764768671922e+03,0.0181707232837287);
INSERT INTO "picks" VALUES(4,'H3',115.0,4.67439037700742900929e+01,NULL,NULL,NULL,2.433705998427511986e+03,2.62973414686432137646e-03);
INSERT INTO "picks" VALUES(4,'H3',120.0,4.6357085355355344804e+01,NULL,NULL,NULL,2.43276003856006491337e+03,5.30361897082522702751e-03);
INSERT INTO "picks" VALUES(4,'H3',125.0,4.61781956866292375707e+01,NULL,NULL,NULL,2.4328744948922167168e+03,1.01720968580410776882e-02);
INSERT INTO "picks" VALUES(4,'H3',130.0,4.62729125131548570939e+01,NULL,NULL,NULL,2.43368855426389063718e+03,1.20199806618608989738e-02);
INSERT INTO "picks" VALUES(4,'H3',135.0,4.64366811581473086772e+01,NULL,NULL,NULL,2.4348021457501968143e+03,1.20636523358336172212e-02);
CREATE TABLE recipients (
	"key" TEXT NOT NULL, 
	label TEXT NOT NULL, 
	problem TEXT, 
	removed_at DATETIME, 
	CONSTRAINT pk_recipients PRIMARY KEY ("key")
);
INSERT INTO "recipients" VALUES('0b97c6fec423bd85','office','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL);
CREATE TABLE survey_deliveries (
	survey_id INTEGER NOT NULL, 
	delivery_id INTEGER NOT NULL, 
	CONSTRAINT pk_survey_deliveries PRIMARY KEY (survey_id, delivery_id), 
	CONSTRAINT fk_survey_deliveries_delivery_id FOREIGN KEY(delivery_id) REFERENCES deliveries (id), 
	CONSTRAINT fk_survey_deliveries_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "survey_deliveries" VALUES(1,1);
INSERT INTO "survey_deliveries" VALUES(2,2);
INSERT INTO "survey_deliveries" VALUES(3,3);
INSERT INTO "survey_deliveries" VALUES(4,4);
INSERT INTO "survey_deliveries" VALUES(5,7);
INSERT INTO "survey_deliveries" VALUES(6,8);
CREATE TABLE surveys (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	date DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	source TEXT NOT NULL, 
	message TEXT NOT NULL, 
	input_sha256 TEXT NOT NULL, 
	fingerprint TEXT, 
	settings JSON, 
	version TEXT, 
	processed_at DATETIME, 
	quality JSON, 
	adds_m JSON, 
	arrays TEXT, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT uq_surveys_line_id_kind_date UNIQUE (line_id, kind, date)
);
INSERT INTO "surveys" VALUES(1,1,'seismic','2025-01-15 00:00:00.000000','ok','2025-01-15.sgy','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','f91d4cbecc5a852c3397f4f32ae565f96204e82bddb77bb435507c02a265093d','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-21 16:04:31.198824','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0}','[[50.0, 125.0]]','surveys/1/f91d4cbecc5a852c3397f4f3.npz');
INSERT INTO "surveys" VALUES(2,1,'seismic','2025-02-15 00:00:00.000000','ok','2025-02-15.sgy','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','7a6a1ae18817929c7e54ba377c0d185b75dae933693ff4a5512e770ba07dbd75','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-21 16:04:31.720224','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 23.556983622376546, "correlation": 0.9722534261307542, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.03128476343993179, "receiver_statics_ms": 0.004702935199309466, "measured_pct": 100.0}',NULL,'surveys/1/7a6a1ae18817929c7e54ba37.npz');
INSERT INTO "surveys" VALUES(3,1,'seismic','2025-03-15 00:00:00.000000','ok','2025-03-15.sgy','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','7ff1128a73e318d917dd58c4bdab485e9005171e77a510976a3b4d36e97250dc','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-21 16:04:33.759540','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 54.563902037782206, "correlation": 0.8511390297205653, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.031090713954705838, "receiver_statics_ms": 0.004782054510244675, "measured_pct": 100.0}',NULL,'surveys/1/7ff1128a73e318d917dd58c4.npz');
INSERT INTO "surveys" VALUES(4,1,'seismic','2025-04-15 00:00:00.000000','ok','2025-04-15.sgy','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','c02e96285f8c253761f8843a6fe1fab214d87546f9dc53d7abee54447a1c7508','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-21 16:04:33.834556','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 106.78917947524091, "correlation": 0.42980355735023923, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.03307994889784878, "receiver_statics_ms": 0.004886972873412446, "measured_pct": 89.58333333333334}',NULL,'surveys/1/c02e96285f8c253761f8843a.npz');
INSERT INTO "surveys" VALUES(5,1,'electrical','2025-01-20 00:00:00.000000','excluded','electrical_2025-01-20.csv','Excluded by engineer: a cable was cut','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','94dd7981d51e37a1f597687b1e3a80a28030f7a221afbb6ae9bb666e0265eb66','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.0.0','2026-12-21 16:04:41.326048',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(6,1,'electrical','2025-04-20 00:00:00.000000','ok','electrical_2025-04-20.csv','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','64f7c55af52a074429a32460ceb186a728ee25e3f19bbb22a49f17a0fc3b031b','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.0.0','2026-12-21 16:04:36.409279',NULL,NULL,NULL);
CREATE TABLE tied_distances (
	line_id INTEGER NOT NULL, 
	horizon_number INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	horizon TEXT NOT NULL, 
	distance_m DOUBLE, 
	sigma_m DOUBLE, 
	law_m DOUBLE, 
	by_model_m JSON NOT NULL, 
	CONSTRAINT pk_tied_distances PRIMARY KEY (line_id, horizon_number, position_m), 
	CONSTRAINT fk_tied_distances_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_distances" VALUES(1,0,40.0,'H1',1.99396820218358499232e+01,2.70013492226651885541e-01,1.9941605789575593377e+01,'{"average_velocity": 19.966, "velocity_on_time": 19.833, "depth_on_time": 19.833, "time_on_depth": 19.581, "stacking_velocity": 20.014, "effective_depth": 20.018, "blend": 19.891}');
INSERT INTO "tied_distances" VALUES(1,0,45.0,'H1',2.00837161556333505525e+01,1.85461166564346496832e-01,1.99502220490791160045e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.015, "depth_on_time": 20.015, "time_on_depth": 20.071, "stacking_velocity": 20.016, "effective_depth": 20.037, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,50.0,'H1',2.01874902889163792001e+01,1.19623835342494586053e-01,1.99544859378940167005e+01,'{"average_velocity": 19.998, "velocity_on_time": 20.13, "depth_on_time": 20.13, "time_on_depth": 20.381, "stacking_velocity": 20.02, "effective_depth": 20.056, "blend": 20.102}');
INSERT INTO "tied_distances" VALUES(1,0,55.0,'H1',2.01544684388518575697e+01,1.57038023718200664413e-01,1.99457111509845859131e+01,'{"average_velocity": 19.995, "velocity_on_time": 20.109, "depth_on_time": 20.109, "time_on_depth": 20.325, "stacking_velocity": 20.014, "effective_depth": 20.044, "blend": 20.084}');
INSERT INTO "tied_distances" VALUES(1,0,60.0,'H1',2.0066494801518327761e+01,1.70444663826934489359e-01,1.99311299573149938169e+01,'{"average_velocity": 19.987, "velocity_on_time": 20.033, "depth_on_time": 20.033, "time_on_depth": 20.119, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.026}');
INSERT INTO "tied_distances" VALUES(1,0,65.0,'H1',2.00133763591432689565e+01,1.39651097956312558734e-01,1.99196113327928792102e+01,'{"average_velocity": 19.984, "velocity_on_time": 19.996, "depth_on_time": 19.996, "time_on_depth": 20.019, "stacking_velocity": 19.999, "effective_depth": 20.01, "blend": 19.999}');
INSERT INTO "tied_distances" VALUES(1,0,70.0,'H1',2.00023185403900249923e+01,8.83725508089730632521e-02,1.99120378545188536634e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.023, "depth_on_time": 20.023, "time_on_depth": 20.093, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,75.0,'H1',1.99736626877653655753e+01,1.66952966567594535129e-01,1.99014469685472121796e+01,'{"average_velocity": 19.99, "velocity_on_time": 20.057, "depth_on_time": 20.057, "time_on_depth": 20.184, "stacking_velocity": 20.006, "effective_depth": 20.027, "blend": 20.045}');
INSERT INTO "tied_distances" VALUES(1,0,80.0,'H1',1.99010244917480108028e+01,1.56724075146885022391e-01,1.98833047548438557328e+01,'{"average_velocity": 19.988, "velocity_on_time": 20.039, "depth_on_time": 20.039, "time_on_depth": 20.135, "stacking_velocity": 20.006, "effective_depth": 20.024, "blend": 20.032}');
INSERT INTO "tied_distances" VALUES(1,0,85.0,'H1',1.97830092395939232119e+01,2.85670817880080939177e-02,1.98618778423955930634e+01,'{"average_velocity": 19.982, "velocity_on_time": 19.977, "depth_on_time": 19.977, "time_on_depth": 19.969, "stacking_velocity": 19.995, "effective_depth": 20.002, "blend": 19.984}');
INSERT INTO "tied_distances" VALUES(1,0,90.0,'H1',1.97925924045259975514e+01,1.5895837065172666036e-01,1.98453806642408352445e+01,'{"average_velocity": 19.975, "velocity_on_time": 19.918, "depth_on_time": 19.918, "time_on_depth": 19.809, "stacking_velocity": 19.979, "effective_depth": 19.971, "blend": 19.936}');
INSERT INTO "tied_distances" VALUES(1,0,95.0,'H1',1.98133678643512496364e+01,1.92418924086147385965e-01,1.9838049952420046651e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.723, "stacking_velocity": 19.964, "effective_depth": 19.945, "blend": 19.907}');
INSERT INTO "tied_distances" VALUES(1,0,100.0,'H1',1.98484608763431324973e+01,1.73807431934402484285e-01,1.9838966499133995569e+01,'{"average_velocity": 19.971, "velocity_on_time": 19.882, "depth_on_time": 19.882, "time_on_depth": 19.712, "stacking_velocity": 19.955, "effective_depth": 19.93, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,105.0,'H1',1.98862272494754073193e+01,4.81689608017464368505e-02,1.98429912994268278225e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.724, "stacking_velocity": 19.947, "effective_depth": 19.919, "blend": 19.901}');
INSERT INTO "tied_distances" VALUES(1,0,110.0,'H1',1.99487032121437017906e+01,1.59438446969917907436e-01,19.8503943763621,'{"average_velocity": 19.977, "velocity_on_time": 19.93, "depth_on_time": 19.93, "time_on_depth": 19.842, "stacking_velocity": 19.948, "effective_depth": 19.924, "blend": 19.931}');
INSERT INTO "tied_distances" VALUES(1,0,115.0,'H1',2.00129050366313272486e+01,1.77353113823343705446e-01,1.98556869886854876483e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.971, "depth_on_time": 19.971, "time_on_depth": 19.952, "stacking_velocity": 19.955, "effective_depth": 19.938, "blend": 19.963}');
INSERT INTO "tied_distances" VALUES(1,0,120.0,'H1',2.0038877175395153785e+01,1.52597511056809465035e-01,1.98537800978713327992e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.956, "depth_on_time": 19.956, "time_on_depth": 19.911, "stacking_velocity": 19.954, "effective_depth": 19.936, "blend": 19.952}');
INSERT INTO "tied_distances" VALUES(1,0,125.0,'H1',2.00319794846538137269e+01,6.41543618520459546505e-02,1.98473604842585160668e+01,'{"average_velocity": 19.973, "velocity_on_time": 19.9, "depth_on_time": 19.9, "time_on_depth": 19.76, "stacking_velocity": 19.947, "effective_depth": 19.92, "blend": 19.91}');
INSERT INTO "tied_distances" VALUES(1,0,130.0,'H1',1.99747467241031344542e+01,1.93867937553230174074e-01,1.98436783327366939033e+01,'{"average_velocity": 19.969, "velocity_on_time": 19.859, "depth_on_time": 19.859, "time_on_depth": 19.651, "stacking_velocity": 19.95, "effective_depth": 19.92, "blend": 19.883}');
INSERT INTO "tied_distances" VALUES(1,0,135.0,'H1',2.00356279318040613195e+01,2.05670994683519708923e-01,1.98566729465615345873e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.957, "depth_on_time": 19.957, "time_on_depth": 19.914, "stacking_velocity": 19.987, "effective_depth": 19.987, "blend": 19.966}');
INSERT INTO "tied_distances" VALUES(1,1,40.0,'H2',3.79570944266791912005e+01,1.60967822516994957249e-01,3.82727213227757232525e+01,'{"average_velocity": 37.963, "velocity_on_time": 37.965, "depth_on_time": 37.965, "time_on_depth": 37.996, "layers": 37.885, "layer_velocity": 38.028, "stacking_velocity": 37.964, "effective_depth": 37.97, "blend": 37.967}');
INSERT INTO "tied_distances" VALUES(1,1,45.0,'H2',3.79563773505245904971e+01,1.28636833074931733467e-01,3.82434111727947794179e+01,'{"average_velocity": 37.954, "velocity_on_time": 37.978, "depth_on_time": 37.978, "time_on_depth": 38.383, "layers": 37.99, "layer_velocity": 37.957, "stacking_velocity": 37.955, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,50.0,'H2',3.79522535223643231461e+01,7.26158190175135304089e-02,3.82364004194790396695e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.966, "depth_on_time": 37.966, "time_on_depth": 38.038, "layers": 38.069, "layer_velocity": 37.927, "stacking_velocity": 37.963, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,55.0,'H2',3.79403113184007310118e+01,9.9098728616188833107e-02,38.2328906628527,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.645, "layers": 38.061, "layer_velocity": 37.94, "stacking_velocity": 37.972, "effective_depth": 37.969, "blend": 37.968}');
INSERT INTO "tied_distances" VALUES(1,1,60.0,'H2',3.79240249915600315935e+01,1.20631497619897040673e-01,3.82247465585851742275e+01,'{"average_velocity": 37.976, "velocity_on_time": 37.948, "depth_on_time": 37.948, "time_on_depth": 37.458, "layers": 38.013, "layer_velocity": 37.966, "stacking_velocity": 37.976, "effective_depth": 37.968, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,65.0,'H2',3.79059277937385274981e+01,1.02258750266257511518e-01,3.82124446616975887991e+01,'{"average_velocity": 37.978, "velocity_on_time": 37.944, "depth_on_time": 37.944, "time_on_depth": 37.358, "layers": 37.991, "layer_velocity": 37.98, "stacking_velocity": 37.978, "effective_depth": 37.967, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,70.0,'H2',3.79073740776671499466e+01,6.40830012112569291637e-02,3.8194037106899287437e+01,'{"average_velocity": 37.98, "velocity_on_time": 37.942, "depth_on_time": 37.942, "time_on_depth": 37.289, "layers": 38.011, "layer_velocity": 37.974, "stacking_velocity": 37.98, "effective_depth": 37.966, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,75.0,'H2',3.79784747721122855072e+01,1.13215719909936493592e-01,3.8164435643854886849e+01,'{"average_velocity": 37.977, "velocity_on_time": 37.945, "depth_on_time": 37.945, "time_on_depth": 37.393, "layers": 38.031, "layer_velocity": 37.961, "stacking_velocity": 37.977, "effective_depth": 37.965, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,80.0,'H2',3.80505143214909438134e+01,1.02482370096018876592e-01,3.81269840621754738671e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.666, "layers": 38.014, "layer_velocity": 37.961, "stacking_velocity": 37.971, "effective_depth": 37.964, "blend": 37.966}');
INSERT INTO "tied_distances" VALUES(1,1,85.0,'H2',3.81280352027493165669e+01,1.88646659002843671004e-02,3.80923598866166486232e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.963, "depth_on_time": 37.963, "time_on_depth": 37.925, "layers": 37.967, "layer_velocity": 37.972, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,90.0,'H2',3.8075369987672473826e+01,1.02836897093358650701e-01,3.80720210861052663639e+01,'{"average_velocity": 37.964, "velocity_on_time": 37.964, "depth_on_time": 37.964, "time_on_depth": 37.951, "layers": 37.924, "layer_velocity": 37.985, "stacking_velocity": 37.964, "effective_depth": 37.964, "blend": 37.963}');
INSERT INTO "tied_distances" VALUES(1,1,95.0,'H2',3.80282786926390343751e+01,1.20919432505699558921e-01,3.8065646373411354375e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.962, "depth_on_time": 37.962, "time_on_depth": 37.899, "layers": 37.899, "layer_velocity": 37.992, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,100.0,'H2',3.79883993853397470283e+01,1.08546349231325570117e-01,3.80616161435328734805e+01,'{"average_velocity": 37.959, "velocity_on_time": 37.971, "depth_on_time": 37.971, "time_on_depth": 38.183, "layers": 37.887, "layer_velocity": 37.982, "stacking_velocity": 37.959, "effective_depth": 37.962, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,105.0,'H2',3.79520108930358546217e+01,0.0340432667278249,3.80545251588636830319e+01,'{"average_velocity": 37.945, "velocity_on_time": 37.991, "depth_on_time": 37.991, "time_on_depth": 38.783, "layers": 37.875, "layer_velocity": 37.964, "stacking_velocity": 37.945, "effective_depth": 37.961, "blend": 37.962}');
INSERT INTO "tied_distances" VALUES(1,1,110.0,'H2',3.79429811195222939086e+01,0.135275261789771,3.80509061310296914371e+01,'{"average_velocity": 37.936, "velocity_on_time": 38.003, "depth_on_time": 38.003, "time_on_depth": 39.172, "layers": 37.895, "layer_velocity": 37.94, "stacking_velocity": 37.936, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,115.0,'H2',3.79325947450707801067e+01,1.45610717501465536383e-01,3.80579208036297700346e+01,'{"average_velocity": 37.941, "velocity_on_time": 37.996, "depth_on_time": 37.996, "time_on_depth": 38.952, "layers": 37.927, "layer_velocity": 37.934, "stacking_velocity": 37.941, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,120.0,'H2',37.9171507700349,1.05036420973912261733e-01,38.0724550305448,'{"average_velocity": 37.956, "velocity_on_time": 37.975, "depth_on_time": 37.975, "time_on_depth": 38.298, "layers": 37.93, "layer_velocity": 37.954, "stacking_velocity": 37.956, "effective_depth": 37.96, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,125.0,'H2',3.79014307105772729755e+01,4.15526119607397409483e-02,3.80826401152161508889e+01,'{"average_velocity": 37.967, "velocity_on_time": 37.959, "depth_on_time": 37.959, "time_on_depth": 37.815, "layers": 37.902, "layer_velocity": 37.982, "stacking_velocity": 37.967, "effective_depth": 37.96, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,130.0,'H2',3.79154089368134137325e+01,1.21708543672024285808e-01,3.80849637461369070487e+01,'{"average_velocity": 37.969, "velocity_on_time": 37.957, "depth_on_time": 37.957, "time_on_depth": 37.762, "layers": 37.88, "layer_velocity": 37.998, "stacking_velocity": 37.968, "effective_depth": 37.961, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,135.0,'H2',3.79318471388563196447e+01,1.36442482410203375087e-01,3.80837454515144742117e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.967, "depth_on_time": 37.967, "time_on_depth": 38.042, "layers": 37.949, "layer_velocity": 37.973, "stacking_velocity": 37.962, "effective_depth": 37.963, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,2,40.0,'H3',5.61202170917115452644e+01,4.00182307647036161757e-01,5.697322634394950569e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.823, "layers": 56.021, "layer_velocity": 55.984, "stacking_velocity": 56.024, "effective_depth": 56.046, "blend": 56.041}');
INSERT INTO "tied_distances" VALUES(1,2,45.0,'H3',5.6099763475742747687e+01,3.01404147067849625951e-01,5.69584718683055726265e+01,'{"average_velocity": 55.996, "velocity_on_time": 55.981, "depth_on_time": 55.981, "time_on_depth": 55.855, "layers": 55.977, "layer_velocity": 55.995, "stacking_velocity": 56.024, "effective_depth": 56.03, "blend": 55.995}');
INSERT INTO "tied_distances" VALUES(1,2,50.0,'H3',5.61190086189408887662e+01,1.68455216935802037925e-01,5.69429098371252848673e+01,'{"average_velocity": 56.003, "velocity_on_time": 55.941, "depth_on_time": 55.941, "time_on_depth": 55.425, "layers": 55.979, "layer_velocity": 56.008, "stacking_velocity": 56.029, "effective_depth": 56.027, "blend": 55.98}');
INSERT INTO "tied_distances" VALUES(1,2,55.0,'H3',5.60630104612083073317e+01,2.31581222823634969021e-01,5.69265669303344168383e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.926, "depth_on_time": 55.926, "time_on_depth": 55.269, "layers": 55.99, "layer_velocity": 56.014, "stacking_velocity": 56.027, "effective_depth": 56.021, "blend": 55.975}');
INSERT INTO "tied_distances" VALUES(1,2,60.0,'H3',5.59753085533528604855e+01,2.85616651432127277576e-01,5.69086547190169298468e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.922, "depth_on_time": 55.922, "time_on_depth": 55.225, "layers": 55.994, "layer_velocity": 56.015, "stacking_velocity": 56.024, "effective_depth": 56.018, "blend": 55.973}');
INSERT INTO "tied_distances" VALUES(1,2,65.0,'H3',5.58873491626954361794e+01,2.41826565481933319912e-01,5.68877817017685529768e+01,'{"average_velocity": 56.007, "velocity_on_time": 55.917, "depth_on_time": 55.917, "time_on_depth": 55.169, "layers": 55.996, "layer_velocity": 56.017, "stacking_velocity": 56.023, "effective_depth": 56.016, "blend": 55.971}');
INSERT INTO "tied_distances" VALUES(1,2,70.0,'H3',5.58512223716997340244e+01,1.48570901700033841663e-01,5.68568274955180044108e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.923, "depth_on_time": 55.923, "time_on_depth": 55.24, "layers": 56.001, "layer_velocity": 56.017, "stacking_velocity": 56.019, "effective_depth": 56.012, "blend": 55.974}');
INSERT INTO "tied_distances" VALUES(1,2,75.0,'H3',5.59819305982903898683e+01,2.57410891585941381531e-01,5.68123630705955662278e+01,'{"average_velocity": 56.002, "velocity_on_time": 55.947, "depth_on_time": 55.947, "time_on_depth": 55.492, "layers": 56.005, "layer_velocity": 56.012, "stacking_velocity": 56.009, "effective_depth": 56.004, "blend": 55.981}');
INSERT INTO "tied_distances" VALUES(1,2,80.0,'H3',5.61230518281694870088e+01,2.36860682889737439449e-01,5.67570487211335787929e+01,'{"average_velocity": 55.993, "velocity_on_time": 56.0, "depth_on_time": 56.0, "time_on_depth": 56.058, "layers": 56.011, "layer_velocity": 56.0, "stacking_velocity": 55.992, "effective_depth": 55.992, "blend": 55.999}');
INSERT INTO "tied_distances" VALUES(1,2,85.0,'H3',5.62765120288412390436e+01,4.80178823418600728145e-02,5.67045474896002659175e+01,'{"average_velocity": 55.983, "velocity_on_time": 56.058, "depth_on_time": 56.058, "time_on_depth": 56.681, "layers": 56.018, "layer_velocity": 55.985, "stacking_velocity": 55.974, "effective_depth": 55.982, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,90.0,'H3',5.61779311614424301532e+01,0.268245981263864,5.66728107446561821811e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.829, "layers": 56.019, "layer_velocity": 55.981, "stacking_velocity": 55.967, "effective_depth": 55.975, "blend": 56.023}');
INSERT INTO "tied_distances" VALUES(1,2,95.0,'H3',5.60720846779312864782e+01,2.95995794109218890444e-01,5.666529979316250376e+01,'{"average_velocity": 55.985, "velocity_on_time": 56.05, "depth_on_time": 56.05, "time_on_depth": 56.592, "layers": 56.012, "layer_velocity": 55.983, "stacking_velocity": 55.97, "effective_depth": 55.974, "blend": 56.013}');
INSERT INTO "tied_distances" VALUES(1,2,100.0,'H3',5.59679600696227836937e+01,2.50624706808960706627e-01,5.66735120389291466844e+01,'{"average_velocity": 55.989, "velocity_on_time": 56.024, "depth_on_time": 56.024, "time_on_depth": 56.315, "layers": 55.991, "layer_velocity": 55.982, "stacking_velocity": 55.976, "effective_depth": 55.978, "blend": 56.0}');
INSERT INTO "tied_distances" VALUES(1,2,105.0,'H3',5.58744662747727502969e+01,7.2983882773040228975e-02,5.66818741716985172738e+01,'{"average_velocity": 55.987, "velocity_on_time": 56.035, "depth_on_time": 56.035, "time_on_depth": 56.428, "layers": 55.969, "layer_velocity": 55.972, "stacking_velocity": 55.977, "effective_depth": 55.98, "blend": 56.001}');
INSERT INTO "tied_distances" VALUES(1,2,110.0,'H3',5.59009164847921198333e+01,2.82257765669925442253e-01,5.66815770443997877245e+01,'{"average_velocity": 55.979, "velocity_on_time": 56.084, "depth_on_time": 56.084, "time_on_depth": 56.952, "layers": 55.969, "layer_velocity": 55.959, "stacking_velocity": 55.968, "effective_depth": 55.979, "blend": 56.019}');
INSERT INTO "tied_distances" VALUES(1,2,115.0,'H3',55.9154177327426,3.27363792108986195739e-01,5.66812892669817358637e+01,'{"average_velocity": 55.976, "velocity_on_time": 56.102, "depth_on_time": 56.102, "time_on_depth": 57.15, "layers": 55.985, "layer_velocity": 55.96, "stacking_velocity": 55.962, "effective_depth": 55.975, "blend": 56.028}');
INSERT INTO "tied_distances" VALUES(1,2,120.0,'H3',5.59044498960576348185e+01,2.59213829081240298979e-01,56.684897383791,'{"average_velocity": 55.98, "velocity_on_time": 56.076, "depth_on_time": 56.076, "time_on_depth": 56.864, "layers": 56.003, "layer_velocity": 55.973, "stacking_velocity": 55.964, "effective_depth": 55.972, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,125.0,'H3',5.58709826916969944923e+01,9.47937988224674399351e-02,5.66946620350978065534e+01,'{"average_velocity": 55.991, "velocity_on_time": 56.009, "depth_on_time": 56.009, "time_on_depth": 56.154, "layers": 56.0, "layer_velocity": 55.989, "stacking_velocity": 55.972, "effective_depth": 55.97, "blend": 55.994}');
INSERT INTO "tied_distances" VALUES(1,2,130.0,'H3',5.58662945823988721372e+01,2.87652963509594516988e-01,5.67096329546790514078e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.93, "depth_on_time": 55.93, "time_on_depth": 55.313, "layers": 55.977, "layer_velocity": 56.002, "stacking_velocity": 55.98, "effective_depth": 55.965, "blend": 55.959}');
INSERT INTO "tied_distances" VALUES(1,2,135.0,'H3',5.58707765030750209706e+01,4.01197723747006795846e-01,5.67226439223631544433e+01,'{"average_velocity": 56.01, "velocity_on_time": 55.9, "depth_on_time": 55.9, "time_on_depth": 54.989, "layers": 55.96, "layer_velocity": 56.009, "stacking_velocity": 55.971, "effective_depth": 55.947, "blend": 55.941}');
CREATE TABLE tied_tops (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	well TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE NOT NULL, 
	distance_m DOUBLE NOT NULL, 
	CONSTRAINT pk_tied_tops PRIMARY KEY (line_id, horizon, well), 
	CONSTRAINT fk_tied_tops_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-1',51.52,1.63498382485990170209e+01,20.19);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-2',68.8,1.63405802287265160548e+01,20.01);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-3',85.12,1.63370368219392396729e+01,19.78);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-4',105.28,1.63295242696088429568e+01,19.89);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-5',124.48,1.63309784994994835471e+01,20.04);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-1',51.52,3.13325592660848251114e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-2',68.8,3.13442523226135492117e+01,37.89);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-3',85.12,3.13324210420273061581e+01,38.13);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-4',105.28,3.13156415241794690014e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-5',124.48,3.13335649958955215761e+01,37.9);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-1',51.52,4.66587118238630793598e+01,56.13);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-2',68.8,4.66607248151408668954e+01,55.82);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-3',85.12,4.66416274437026245891e+01,56.28);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-4',105.28,46.6446020824992,55.87);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-5',124.48,4.66475922738337231985e+01,55.87);
CREATE TABLE ties (
	line_id INTEGER NOT NULL, 
	fingerprint TEXT, 
	problem TEXT, 
	notes JSON NOT NULL, 
	arrays TEXT, 
	CONSTRAINT pk_ties PRIMARY KEY (line_id), 
	CONSTRAINT fk_ties_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "ties" VALUES(1,'9a1e93042ee07e8ce2342ee8062f00a51fafd023523186ed430b17c06ac20ee3',NULL,'[]','boreholes/1/9a1e93042ee07e8ce2342ee8.npz');
CREATE TABLE velocities (
	survey_id INTEGER NOT NULL, 
	interval TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	velocity_m_s DOUBLE, 
	sigma_m_s DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	cell TEXT NOT NULL, 
	resolved BOOLEAN NOT NULL, 
	CONSTRAINT pk_velocities PRIMARY KEY (survey_id, interval, position_m), 
	CONSTRAINT fk_velocities_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "velocities" VALUES(1,'H1',40.0,2.45797585728787953474e+03,4.65361811184676099628e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',45.0,2458.18850600548,2.73194194317001297638e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',50.0,2.45807432163829253104e+03,1.89027441773264435198e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',55.0,2.45789928877470447332e+03,1.71287866071731720296e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',60.0,2.45766326027679315297e+03,1.58639277193110146409e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',65.0,2.45775918568955376031e+03,1.53881764143530528343e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',70.0,2.45779116238343294745e+03,1.51890428643226034206e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',75.0,2.45777945051085771406e+03,1.50509103507583983372e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',80.0,2.45788668977157703917e+03,1.54186592315638772987e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',85.0,2.45759324372281162131e+03,1.50511249719221460452e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',90.0,2.45692390525955079274e+03,1.51757528837854192005e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',95.0,2.45611764600039668947e+03,1.53055085146400884354e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',100.0,2.45546762763205470036e+03,1.49437770421514510839e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',105.0,2.45490915283921822269e+03,1.52872390260765858016e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',110.0,2.45461716434424170071e+03,1.51661849750540103087e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',115.0,2.45480371972117382027e+03,1.57299596881297496508e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',120.0,2.45490923231087481326e+03,1.69405421232088464482e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',125.0,2.454955192655490464e+03,1.7971154087481103545e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',130.0,2.45552137237278475371e+03,2.49727287543694025377e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',135.0,2.45646869239525312872e+03,40.3369849943789,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',40.0,2403.84189689905,7.14540717155593370097e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',45.0,2.40414423196542202275e+03,4.36324373738444606365e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',50.0,2.40511271751160620618e+03,3.12157512837669415262e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',55.0,2.40610219324808849699e+03,2.83423513973064160609e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',60.0,2.40624452090610202502e+03,2.60920216806569378316e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',65.0,2.40534580201372909864e+03,2.48561670365854112682e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',70.0,2.40360631734339631293e+03,2.43049504847045874092e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',75.0,2.40160487095674716334e+03,2.40054988892773515365e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',80.0,2.40049694462086517883e+03,2.44949383424426088136e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',85.0,2.40040118238431568887e+03,2.39173203660823645582e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',90.0,2.40054177283965236707e+03,2.40986336583994287252e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',95.0,2.40003127898380262195e+03,2.42845302011551353879e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',100.0,2.39875662443230339712e+03,2.37194864299236414235e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',105.0,2.396858895220064369e+03,2.41947995332284548908e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',110.0,2.39514734034098137282e+03,2.4111774040141124686e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',115.0,2.39451925525497699709e+03,2.52857092908081497743e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',120.0,2.39525170375622883521e+03,2.75912564865743732407e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',125.0,2.39611916361774774492e+03,2.94470884581588414619e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',130.0,2.39693584967389961091e+03,3.98138264921929732045e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',135.0,2.39753594268639699284e+03,6.19449060962007962399e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',40.0,2.35561843646465331409e+03,95.2424940193141,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',45.0,2.35520879818438606898e+03,6.38670126850296284706e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',50.0,2.35509595888230705896e+03,5.03324722085885696305e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',55.0,2.35466318122329039386e+03,4.73791598781277372137e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',60.0,2.35414285849247971785e+03,4.41119919788106287219e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',65.0,2.35367858526237387194e+03,4.11547473600217443828e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',70.0,2.35304425224035867352e+03,3.99479834830593460992e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',75.0,2.35181361689831192052e+03,3.96297147142493102469e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',80.0,2.3496989514845649865e+03,4.02886810096373864081e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',85.0,2.34765595411808499198e+03,3.98812378093870805173e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',90.0,2.34613790629378172526e+03,4.02782399758665547988e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',95.0,2.34580215576178352423e+03,4.06379813011991259958e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',100.0,2.34627998289009701698e+03,4.0097069323413137452e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',105.0,2.34683683858703670912e+03,40.5204897103521,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',110.0,2.34685026066449790968e+03,4.07847952512805065347e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',115.0,2.34627170778603976949e+03,4.32609294479660633214e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',120.0,2.34569070081601512359e+03,4.66526702434188251817e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',125.0,2.34527760196354438443e+03,4.84335331742537533727e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',130.0,2.34494331897199936062e+03,5.92572450756378401584e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',135.0,2.34462107832732726811e+03,8.31893714621194675391e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(2,'H1',40.0,2.45936128767134323433e+03,4.66074204009708736862e+01,5.63646863884326165816e-02,8.33127019627584314287e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',45.0,2.45904024699811088786e+03,2.74009039302801298281e+01,3.46491325034614661149e-02,8.07642029335916417087e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',50.0,2.45988342148313222424e+03,1.901957491491905472e+01,7.35982565260195897849e-02,8.03857589962869156785e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',55.0,2.46000477984480676245e+03,1.72686003815887936241e+01,8.56622189411071488507e-02,8.44288445962020628332e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',60.0,2.45756180143039455287e+03,1.59944379648832200047e+01,-4.12826476428040933797e-03,0.0831752541031219,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',65.0,2.45672412030920713724e+03,1.55091546239202457968e+01,-0.0421141902906319,0.0807347571871153,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',70.0,2.45655183164634900098e+03,1.53001484243082970233e+01,-5.0424574555074652693e-02,7.74135297261117905076e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',75.0,2.45634259877898284687e+03,1.51539526316798909277e+01,-5.84613778740972200864e-02,7.47710134348951449556e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',80.0,2.45609864035637338029e+03,1.55128542521642263096e+01,-7.27474306543296478366e-02,0.0734521269208842,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',85.0,2454.56933267371,1.5142894975546582259e+01,-1.23043593842275811311e-01,7.4230813426978181635e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',90.0,2.45461090224801455408e+03,1.52740349784451634462e+01,-9.41422323493590340603e-02,7.53368935643854709116e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',95.0,2.4548985998884036235e+03,1.54139559367362792845e+01,-4.96330505168618429934e-02,7.6862643918004430743e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',100.0,2.45404444123240773477e+03,1.50598831300428734891e+01,-5.79598925936286590854e-02,7.87845251678083446922e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',105.0,2.45393731088717322562e+03,1.54102034099754572338e+01,-3.95876951666762622039e-02,8.10578470189231292675e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',110.0,2.45345147059042710687e+03,1.52751517942746133375e+01,-4.74898395866896194661e-02,7.66023758387066738828e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',115.0,2.45449758576192880363e+03,1.58352098118552291343e+01,-1.24708120973426872524e-02,0.0749367826332787,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',120.0,2.45545382221772888432e+03,1.70435713523875378427e+01,2.21837084518838878466e-02,7.48235235451520652727e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',125.0,2.45428406507475801849e+03,1.80621169375071843887e+01,-2.73376712837891666652e-02,7.57064778448105074604e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',130.0,2.45390853416770323737e+03,2.50359361120878638469e+01,-6.5682108216513768184e-02,8.12440216557841210498e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',135.0,2.45447382876920892165e+03,4.03668354196284724384e+01,-8.12085915126825597099e-02,9.1487322338299037483e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',40.0,2.40295852877881952738e+03,71.4514801263683,-3.6748178878576176487e-02,7.64972089096082885628e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',45.0,2.40297756415944513712e+03,4.36479552801944308253e+01,-0.0485273633114347,0.0744266266918014,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',50.0,2.40619008054433152214e+03,3.12816187490434955971e+01,0.0447947002600424,7.48794555801937100625e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',55.0,2.40858456303987759385e+03,2.84398309857218123397e+01,1.03169757242849158274e-01,8.18313329208094214495e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',60.0,2.39458760267074285358e+03,2.60464145086220035798e+01,-4.84444458328359139898e-01,8.51926653888704227268e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',65.0,2.38008749321624964059e+03,2.47097249082153922481e+01,-1.05009054316986816246e+00,0.0988105087955065,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',70.0,2.37901985230341824709e+03,2.41681889312064335229e+01,-1.02289900232716,0.0966263358589775,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',75.0,2.37924126538927157518e+03,2.38849854982131439831e+01,-9.31194212583630331891e-01,9.22735461053622724181e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',80.0,2.3786565293629528242e+03,2.4369115289105206302e+01,-9.09828913002930228515e-01,9.05053082976817191429e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',85.0,2376.66627956136,2.37859385721738618717e+01,-9.8878899898640071342e-01,0.093053581420962,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',90.0,2.37522694633488936234e+03,2.39575838292811660323e+01,-1.05454638578597048592e+00,9.68522746791227601148e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',95.0,2.37457276678873040512e+03,2.4144981146145386929e+01,-1.06075751670418050309e+00,0.0993607208911912,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',100.0,2.39066260621404444463e+03,2.37196368864348947633e+01,-3.37425570223259807534e-01,8.12390690653906205609e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',105.0,2.39745668867275389863e+03,2.42692048503990349668e+01,2.49407027623327337551e-02,7.59504004305162072618e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',110.0,2.39423485909600867668e+03,2.4151786651030768382e+01,-0.0380970819458093,0.0643297720999666,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',115.0,2393.574399964,2.53165241860912217921e+01,-3.94590809367545425345e-02,5.99947624309049784563e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',120.0,2.39699201734130610923e+03,2.76479977963593910312e+01,0.0726568144111095,5.9449926784176869432e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',125.0,2.39867164575243077702e+03,2.95147380188778534204e+01,1.06525675911250949923e-01,6.10564117991969843024e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',130.0,2.39890622302906831469e+03,3.98755784396749035636e+01,8.22038418523796110548e-02,6.34610979669144592563e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',135.0,2.39989165028869092573e+03,6.20262561153175155919e+01,9.82553612795644681909e-02,6.64857469416552798735e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',40.0,2.35439830693048224937e+03,9.52141563130301307217e+01,-5.17965692271471489505e-02,8.48772048731322587e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',45.0,2.35362947769156153308e+03,6.38529630495185429595e+01,-6.70564959693642492766e-02,8.13865308019159211516e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',50.0,2.35404833722283274256e+03,5.03443960330933322228e+01,-4.44831836054593310336e-02,7.89113103639189350513e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',55.0,2.35465195180026239541e+03,4.74175470385818940153e+01,-4.76901457391321059731e-04,8.12521233703956818894e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',60.0,2.3541935510136086122e+03,4.41527770757049324839e+01,2.15333240911608214673e-03,7.96520251957035796408e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',65.0,2.35201874970341941661e+03,4.11663540672953374164e+01,-7.05209100914427899908e-02,7.76876736126002193083e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',70.0,2.35043543413744873758e+03,3.99424054719613863539e+01,-1.10869912473010590048e-01,7.47172964299583491909e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',75.0,2350.8781456132,3.96491231936198573748e+01,-3.97765910695513369432e-02,7.09953709428902540734e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',80.0,2.34978792471435599499e+03,4.03223151046754324511e+01,3.78657996740194846552e-03,6.84698308143855405294e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',85.0,2.3458545864160096244e+03,3.98827732162112482674e+01,-7.6730480840492276684e-02,6.81843678092563243442e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',90.0,2.34289085385395674169e+03,4.02564820788977186785e+01,-1.38399896745811101794e-01,7.04928441193612836945e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',95.0,2.34346386970032153837e+03,4.06344894430304108805e+01,-0.0996795938531636,7.39207469451720611264e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',100.0,2.34636935025638922527e+03,4.01397077496847316541e+01,3.80889607991541367937e-03,7.74089108599954472955e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',105.0,2347.71551426211,4.05790164452907049525e+01,3.74408506218282255417e-02,7.99077716910706753461e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',110.0,2.34669511905905301329e+03,4.082062125884841919e+01,-6.61063076946577510284e-03,7.55478552203169839707e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',115.0,2.34502337187835610174e+03,4.32756853755600801036e+01,-5.32050871832501215408e-02,7.70467445960322100395e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',120.0,2.3443770119989267187e+03,4.66648859473705144304e+01,-5.60043494494566473917e-02,8.06295923734687697281e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',125.0,2.34462657146130140964e+03,4.84622178912178398508e+01,-2.77592086198263920948e-02,8.61432079112365300943e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',130.0,2.34575926983034969454e+03,59.3251748404419,3.47961868309987210068e-02,1.01016971114329570657e-01,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',135.0,2.34675920097732159785e+03,8.33098878630660806283e+01,9.11926737227730654922e-02,1.16321920045786689201e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',40.0,2.45710336545544896585e+03,4.65528402183477894036e+01,-3.54963548500064618451e-02,7.14918498206202485123e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',45.0,2.45738429303378097751e+03,2.73602892919081739373e+01,-3.27156753737400940451e-02,6.71290022021999582824e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',50.0,2.45811636395103641906e+03,1.90342359632858908469e+01,1.7103759790249029038e-03,9.07513217002923755494e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',55.0,2.45795452788608372431e+03,1.73444982750759493228e+01,2.24741150427476554796e-03,1.10848196385688907428e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',60.0,2.45748739788966031488e+03,1.60818910230333109723e+01,-7.1556746595535791755e-03,1.07645677433538020095e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',65.0,2.45727583532464086612e+03,1.5606302096995475992e+01,-1.96663028553478724802e-02,1.06518990026323645547e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',70.0,2.45689043903451238295e+03,1.5403837013433298253e+01,-3.66476762837408820416e-02,1.05631304283053839565e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',75.0,2.45631721497064108906e+03,1.52706632865390865561e+01,-5.94941722664610317394e-02,1.07129452272352404529e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',80.0,2.45605237206226638597e+03,1.56195407658664517924e+01,-7.46298727660632543745e-02,1.04441077817968464014e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',85.0,2.45584629130084158539e+03,1.52754771138779243955e+01,-7.10838714434114393725e-02,1.08619140557376911426e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',90.0,2.45516076508536298201e+03,1.53945352762598979272e+01,-7.17620993639034310263e-02,1.07828981124616529729e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',95.0,2.45413614643063647232e+03,1.55180405889631831684e+01,-8.06760854060395438125e-02,1.07171800491554711221e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',100.0,2.4538105100247612426e+03,1.51675449810177571659e+01,-0.0674868439984877,1.08051164526964033063e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',105.0,2.45372691680580192049e+03,1.55080774319134526706e+01,-4.81580359928512891087e-02,1.07972518363366687399e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',110.0,2.45379281055697720157e+03,1.52638197727332016739e+01,-3.3583802771330883985e-02,7.20237433606295551768e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',115.0,2453.99214875509,1.57707146296115574557e+01,-3.3060523721861745372e-02,4.90089426873094730074e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',120.0,2.45448119156079155801e+03,1.69811383499787744706e+01,-1.74361130932942920424e-02,4.95083445909233754722e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',125.0,2.4552031160297956376e+03,1.80212009594659079425e+01,1.00988961039716329537e-02,5.36710478066982701883e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',130.0,2.45624085238698171458e+03,25.0281703972176,2.93004989609046972987e-02,6.31771627552151909812e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',135.0,2.45699855597679788833e+03,4.03857611601511408156e+01,2.15701337120677294478e-02,7.32232832934801847191e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',40.0,2.40366563550586124619e+03,7.15021164836762324057e+01,-7.33248694168020520578e-03,1.14811807657332065613e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',45.0,2.40282271200337754638e+03,4.36878112272693286399e+01,-5.49684143103190692158e-02,1.09479405067024512798e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',50.0,2.40981469061617463011e+03,3.142763670122159425e+01,1.95499074547877960128e-01,1.27878964283849844152e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',55.0,2.41895299369596068566e+03,2.87295215934203227456e+01,5.34092046627687722093e-01,1.52665306014537899281e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',60.0,2.35194762406823474525e+03,2.5917136556666559243e+01,-2.25649955214946,1.91719283746886404173e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',65.0,2.3276354277750879191e+03,2.4657014180238640221e+01,-3.23073606188278850126e+00,2.25480533540526772995e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',70.0,2330.44265371832,2.4106408874843126e+01,-3.04391210395640321451e+00,2.11337771180935468651e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',75.0,2.3320482625734816793e+03,2.38088240849747734273e+01,-2.8962553009627911571e+00,2.01821154687540665895e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',80.0,2.33042026927954839263e+03,2.42579488554446882626e+01,-2.91925701044309926501e+00,1.99637024390873024648e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',85.0,2.32887787074070593006e+03,2.37181548252146825453e+01,-2.97963991054885912745e+00,2.04489920489857035512e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',90.0,2.32682212692377106584e+03,2.39007478484345412548e+01,-3.07095867899340735363e+00,2.10864528712909143903e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',95.0,2.32308911541648103592e+03,2.40952905227769313971e+01,-3.20588170000433159145e+00,2.20677635175788089405e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',100.0,2.35585408227666857775e+03,2.36289838241313496789e+01,-1.78853251383049860478e+00,1.64971466902183616642e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',105.0,2.4058296593627960646e+03,2.44919131371141922674e+01,3.74271683686577816274e-01,1.32430696049817026027e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',110.0,2.39829245963874700467e+03,2.42491841866725756906e+01,1.31312142881268023586e-01,9.44483460645662853405e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',115.0,2.39161186642492248205e+03,2.5305397622479308239e+01,-1.21418477787305079118e-01,6.6658953963848147084e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',120.0,2.39328719324206258523e+03,2.76067097356588320167e+01,-8.20168715916280710587e-02,6.05181161931581043655e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',125.0,2.39616436147807644369e+03,2.94851850178786065734e+01,1.88629434692000330642e-03,6.20760014118544312111e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',130.0,2.39786657627447539207e+03,3.9861983702017653286e+01,3.8829850231603124655e-02,0.0673451988305119,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',135.0,2.39836064806955027951e+03,6.1991348809179008584e+01,3.4398040441030452996e-02,7.36223690404191333236e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',40.0,2.35497517226557692986e+03,9.52393527240251529502e+01,-2.73076568394370333692e-02,8.85928509789343926472e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',45.0,2.35420699596855547493e+03,6.38708378799251903518e+01,-4.25356009455701844501e-02,8.44704653354640122575e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',50.0,2.35481163649037080181e+03,5.03857428758760335103e+01,-1.20726457392916763922e-02,1.03808318568048243979e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',55.0,2.35570512144965823618e+03,4.74887724998374736182e+01,4.42500751137719916528e-02,1.23171912077868692114e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',60.0,2.35550080402058574697e+03,4.42292526551761397976e+01,5.76832252642267562237e-02,1.20995544645889407942e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',65.0,2.35391951361946212268e+03,4.12530359763450320525e+01,1.02362471493311346648e-02,1.18300692065593515689e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',70.0,2.35226650682252284244e+03,40.0265252870013,-3.3052732310290267037e-02,1.15107258450315566578e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',75.0,2.35061741448469774685e+03,3.96996412023298717031e+01,-5.0862976769039391911e-02,1.13653057349141356491e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',80.0,2.34838611039319039271e+03,4.03512185951540800496e+01,-5.58727359751820529254e-02,1.11438210005126145385e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',85.0,2.34634250586212283443e+03,3.99567954952200636853e+01,-5.59472206162925367323e-02,1.19051494233477550555e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',90.0,2.34625353980198224227e+03,4.03856165681084959811e+01,4.92867481873826562832e-03,1.24277899235435876357e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',95.0,2.34714100724376976362e+03,4.0772034273119146519e+01,5.70743563645281781759e-02,1.28084058421744861888e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',100.0,2.3482317750605338916e+03,4.02488218607269132576e+01,8.31866693092875308934e-02,1.31480909886237479211e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',105.0,2.34883855647963036964e+03,4.06776649223553121714e+01,8.52942931387934422104e-02,1.34478178681896848312e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',110.0,2.34827471459014304857e+03,4.08868329171507767245e+01,6.06964129548526187818e-02,1.07067420765877857613e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',115.0,2347.43908485325,4.33333726338683717944e+01,4.97545558485912309265e-02,0.0895075851685348,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',120.0,2.3477691722818035487e+03,4.67379125489849300834e+01,8.86080788513821104857e-02,0.0863436247124603,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',125.0,2.34710799873439600565e+03,4.85131097109456419511e+01,7.80460602753052512525e-02,8.58263385261619216048e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',130.0,2.34450791305908478527e+03,5.9279459558898352613e+01,-1.85678651331011579372e-02,0.0846166852007303,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',135.0,2.34260080740166040419e+03,8.31432479302668099325e+01,-8.61662016238495809261e-02,8.79189302733229260944e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',40.0,2.45997936327955767413e+03,4.66588873252150762018e+01,8.15104015662981851164e-02,1.14377216923960384198e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',45.0,2.46034995306252676533e+03,2.74829270792300093271e+01,8.79284502293575798148e-02,1.12498058957636981602e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',50.0,2.46075243546862930084e+03,1.96601654071168496784e+01,1.08951702833448571539e-01,2.16914410613140096195e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',55.0,2.4597515630115244676e+03,18.1139109190309,7.53600542251486871236e-02,2.38194319316845842804e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',60.0,2.45665884427920582313e+03,1.68905719884092739846e+01,-4.08687395796580865692e-02,0.236672127968886,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',65.0,2.45613944555794432738e+03,1.64348173391220093715e+01,-6.59031259466202889996e-02,2.35914549287531083443e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',70.0,2.45680859782552033724e+03,1.62503326413999431569e+01,-3.99775445916961125192e-02,2.35670866405937345922e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',75.0,2.45758814044164955697e+03,1.61269705493180879329e+01,-7.78385827777672290039e-03,0.235790769079455,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',80.0,2.4570814729666376479e+03,1.64376724015303352643e+01,-3.27605340103787057159e-02,2.32362063942401914085e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',85.0,2.45634146950590502448e+03,1.61078464802478507067e+01,-5.09349633062261553106e-02,2.34303114685598418143e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',90.0,2.45580965456392868876e+03,1.62342481234142397283e+01,-4.53514532231524825078e-02,2.3542169237588569941e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',95.0,2.45380594893307079468e+03,1.63569060551379408252e+01,-0.0941199649410307,2.36462630770232690169e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',100.0,2.45262122111212738681e+03,1.60223227116127695524e+01,-1.15921158474896479617e-01,2.37173840764753146581e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',105.0,2.45418481173474538076e+03,1.63584863080355553672e+01,-2.95058211679632975688e-02,2.37655802488791673132e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',110.0,2.45570148541972548624e+03,1.61285228318576905341e+01,4.41747532460290415201e-02,0.222815256369661,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',115.0,2.45654891343945473627e+03,1.59862266142928746148e+01,7.10930044736546307149e-02,1.1359461939540813069e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',120.0,2.45648578159206272173e+03,1.71839762917383573892e+01,6.42202677165304436357e-02,0.11477037432027,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',125.0,2.45507716266741044821e+03,1.81952851809693818552e+01,4.96831927054852684477e-03,1.15744123838290358108e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',130.0,2.45404175071103099973e+03,2.51239077104451382629e+01,-6.0256924594548344487e-02,1.17502144434385252802e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',135.0,2.45462661848935385943e+03,4.04111865177441842433e+01,-7.49886986796122201326e-02,1.18202690604188601075e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',40.0,2.39937888586354256393e+03,7.1469126111362967892e+01,-1.85661587863361621231e-01,1.91055385779463682283e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',45.0,2.39867018657121161594e+03,4.37593234576013401238e+01,-2.276920544710958616e-01,1.84844425665735556663e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',50.0,2.41629529146708591728e+03,31.9864845395218,4.64950098764993491329e-01,2.61743382664684887117e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',55.0,2.42423395047325584538e+03,2.93718161162859452417e+01,0.75357386215964,2.85721884904962197815e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',60.0,2.25522164232626755623e+03,2.65060500034552646306e+01,-6.2762897647228648168e+00,4.24939801185760190893e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',65.0,2.2337993017687176689e+03,2.55462217398965023566e+01,-7.13188515769311859315e+00,4.54972256465001112513e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',70.0,2.23539676954301512533e+03,2.50121592641267405095e+01,-6.99821541434022531547e+00,4.45505653999576645141e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',75.0,2.23538719034549285421e+03,2.47210089203157856729e+01,-6.92110857291177161698e+00,4.40411236326352872882e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',80.0,2.23426901638026265562e+03,2.51128658970399385461e+01,-6.92472984033965,4.38645407988152769007e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',85.0,2.23385043853142815353e+03,2.46390679489694726096e+01,-6.93845449982044559789e+00,4.40240303509926877989e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',90.0,2.23287024653275466344e+03,2.48180718906366557527e+01,-6.98473687081709826429e+00,4.43774411530131140946e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',95.0,2.23090072509946139682e+03,2.5017530697431311637e+01,-7.04701456874148313147e+00,4.49391255993954130687e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',100.0,2.24354748068133130799e+03,24.4557312594913,-6.47039979671569831509e+00,4.29045087660864798984e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',105.0,2.41871458662661234484e+03,2.53007203278903389795e+01,9.1184722847614807506e-01,2.7679086584551515493e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',110.0,2.41354428059261135776e+03,2.50685242980337150706e+01,7.68092214694848784972e-01,2.57668575075464589829e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',115.0,2.39050126381559539367e+03,2.54852005834583366099e+01,-1.67799504245536024171e-01,1.46299892756554666961e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',120.0,2.39316813053813666565e+03,2.77513807111370169877e+01,-8.69876520628087845921e-02,1.33242018455908689533e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',125.0,2.39804953987468752528e+03,2.9624284000841566212e+01,0.0805626150089056,1.25684628198747205818e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',130.0,2.40009987216305080448e+03,3.99790774122026206774e+01,1.32002802226915960659e-01,1.25147474789300661157e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',135.0,2.40051114833085466678e+03,6.20942885968690845305e+01,1.24094308305711109596e-01,1.2512814481667816624e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',40.0,2.35816781499984472257e+03,9.53631026277856506077e+01,1.0822544499258235362e-01,0.0776239883017506,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',45.0,2.35788368897900863885e+03,6.39677307321377668341e+01,1.13573403627076352506e-01,8.06129743499889445113e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',50.0,2.35917172384082459747e+03,5.06518164549320957243e+01,1.73061524017548151732e-01,2.05717984095805023203e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',55.0,2360.00214318005,4.7799903596072823575e+01,0.226739943076959,2.32048264910639262526e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',60.0,2.35803357723981662271e+03,4.45370908196582107043e+01,1.65271140334644073277e-01,2.37451036382620050968e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',65.0,2.35360926175079248419e+03,4.15376388999258381326e+01,-2.94532618071441376628e-03,2.39445488160811903455e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',70.0,2.35059522727699231835e+03,4.02908372414178188574e+01,-1.04079001533219361874e-01,2.3597117252415111821e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',75.0,2.34897903821685849826e+03,3.99513992032851206204e+01,-1.20527352213894989318e-01,2.30488394192870343912e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',80.0,2.34745686644974966834e+03,4.05914141410285296291e+01,-9.54200976852170867914e-02,2.23508993837285896422e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',85.0,2.34624448486370511084e+03,4.02107053991149427946e+01,-0.0601224916242038,2.26597951274483455641e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',90.0,2.34654751661639465959e+03,4.06665772479689096013e+01,1.74589192525331782235e-02,2.36807892745696940695e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',95.0,2.35024962600106800884e+03,4.11982933505614497011e+01,1.89592725386522609198e-01,2.68212327410592366039e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',100.0,2.35546349378252125456e+03,41.0006194300872,3.91407289811684933056e-01,3.31963496324602536091e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',105.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',110.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',115.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',120.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',125.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',130.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(4,'H3',135.0,NULL,NULL,NULL,NULL,'lost signal',1);
CREATE TABLE zones (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	survey_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	standing BOOLEAN NOT NULL, 
	near_m DOUBLE, 
	far_m DOUBLE, 
	distance_sigma_m DOUBLE, 
	distance_from TEXT NOT NULL, 
	corroborated BOOLEAN, 
	electrical_date DATETIME, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	CONSTRAINT pk_zones PRIMARY KEY (id), 
	CONSTRAINT fk_zones_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT fk_zones_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "zones" VALUES(1,1,3,1,'watch','2025-03-15 00:00:00.000000',0,2.00133763591432689565e+01,3.79059277937385274981e+01,1.39651097956312558734e-01,'boreholes',1,'2025-04-20 00:00:00.000000',65.0,-3.23073606188278850126e+00,2.25480533540526772995e-01,-1.98647012757581862274e+01,4.62398175501385377828e+00,'warning','2025-04-16 12:45:00.391536','H2',60.0,100.0);
INSERT INTO "zones" VALUES(2,1,4,1,'warning','2025-03-15 00:00:00.000000',1,2.00133763591432689565e+01,3.79059277937385274981e+01,1.39651097956312558734e-01,'boreholes',1,'2025-04-20 00:00:00.000000',65.0,-7.13188515769311859315e+00,4.54972256465001112513e-01,-3.70925704906706599217e+01,5.051557446126,'critical','2025-05-13 05:48:53.421607','H2',60.0,100.0);
CREATE INDEX ix_alerts_line_id ON alerts (line_id);
CREATE INDEX ix_alerts_state ON alerts (state);
CREATE INDEX ix_declines_line_id ON declines (line_id);
CREATE INDEX ix_deliveries_line_id ON deliveries (line_id);
CREATE INDEX ix_deliveries_sha256 ON deliveries (sha256);
CREATE INDEX ix_deliveries_status ON deliveries (status);
CREATE INDEX ix_losses_line_id ON losses (line_id);
CREATE INDEX ix_surveys_status ON surveys (status);
CREATE INDEX ix_alert_events_alert_id ON alert_events (alert_id);
CREATE INDEX ix_decisions_survey_id ON decisions (survey_id);
CREATE INDEX ix_outbox_alert_id ON outbox (alert_id);
CREATE INDEX ix_outbox_state ON outbox (state);
CREATE INDEX ix_survey_deliveries_delivery_id ON survey_deliveries (delivery_id);
CREATE INDEX ix_zones_line_id_standing ON zones (line_id, standing);
CREATE INDEX ix_zones_survey_id ON zones (survey_id);
COMMIT;