BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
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
INSERT INTO "alert_events" VALUES(1,1,'2026-12-22 03:52:17.420340','opened','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.',NULL,'');
INSERT INTO "alert_events" VALUES(2,2,'2026-12-22 03:52:17.420340','opened','warning','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.',NULL,'');
INSERT INTO "alert_events" VALUES(3,3,'2026-12-22 03:52:17.420340','opened','warning','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.',NULL,'');
INSERT INTO "alert_events" VALUES(4,1,'2026-12-22 03:52:23.376873','acknowledged','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.','engineer','кровля осмотрена');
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
INSERT INTO "alerts" VALUES(1,1,'drift-7','velocity_drop','warning','acknowledged','drift-7, 60-100 m, interval H2: 7.1 ± 0.5 % slower than on 15 Jan 2025.','["The drop is largest at 65 m along the line. There the interval lies 20-38 m (\u00b1 0.1 m) from the working, by the boreholes.", "Measured on 15 Apr 2025; first seen on 15 Mar 2025.", "More than one survey shows it, and the drop is 16 times its standard error.", "It is falling by 37.1 \u00b1 5.1 % a year, which would reach the critical level about 13 May 2025.", "Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too."]','[]',NULL,NULL,'H2',60.0,100.0,-7.13188432244549197491e+00,4.54972212600731451548e-01,'2025-03-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 65.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.016, 0.031], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}}',-7.13188432244549197491e+00,40.0,'2026-12-22 03:52:17.420340','2026-12-22 03:52:17.420340','engineer',NULL,NULL);
INSERT INTO "alerts" VALUES(2,1,'drift-7','signal_lost','warning','open','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.','[]','[]',NULL,NULL,'H3',105.0,135.0,NULL,NULL,'2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 120.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.031, 0.047], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}}',NULL,30.0,'2026-12-22 03:52:17.420340','2026-12-22 03:52:17.420340',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,1,'drift-7','delivery_refused','warning','open','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.','[]','["9 2026-12-22T03:51:56.974741+00:00"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-22 03:52:17.420340','2026-12-22 03:52:17.420340',NULL,NULL,NULL);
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
INSERT INTO "decisions" VALUES(1,5,'6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','exclude','engineer','a cable was cut','2026-12-22 03:52:20.972857');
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
INSERT INTO "declines" VALUES(1,1,65.0,-7.13188432244549197491e+00,4.54972212600731451548e-01,-3.70925649912670323264e+01,5.05155679480106378775e+00,'critical','2025-05-13 05:48:54.493996','H2',65.0,95.0);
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
INSERT INTO "deliveries" VALUES(1,1,'drift-7','2025-01-15.sgy','seismic','accepted','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','archive/drift-7/2025-01-15_4e04c6638a1a','{"2025-01-15.sgy": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-22 03:51:56.737598');
INSERT INTO "deliveries" VALUES(2,1,'drift-7','2025-02-15.sgy','seismic','accepted','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','archive/drift-7/2025-02-15_92b1932161b9','{"2025-02-15.sgy": "2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-22 03:51:56.784036');
INSERT INTO "deliveries" VALUES(3,1,'drift-7','2025-03-15.sgy','seismic','accepted','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','archive/drift-7/2025-03-15_5724c910d89c','{"2025-03-15.sgy": "9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-22 03:51:56.802011');
INSERT INTO "deliveries" VALUES(4,1,'drift-7','2025-04-15.sgy','seismic','accepted','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','archive/drift-7/2025-04-15_783ed4254002','{"2025-04-15.sgy": "9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]]}','2026-12-22 03:51:56.822528');
INSERT INTO "deliveries" VALUES(5,1,'drift-7','borehole-logs.csv','boreholes','accepted','','e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e','archive/drift-7/boreholes_16c9424ccb99','{"borehole-logs.csv": "e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e"}','{}',NULL,'2026-12-22 03:51:56.831854');
INSERT INTO "deliveries" VALUES(6,1,'drift-7','borehole-tops.csv','boreholes','accepted','','1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab','archive/drift-7/boreholes_ee882137363a','{"borehole-tops.csv": "1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab"}','{}',NULL,'2026-12-22 03:51:56.840570');
INSERT INTO "deliveries" VALUES(7,1,'drift-7','electrical_2025-01-20.csv','electrical','accepted','','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','archive/drift-7/2025-01-20_41b947a0d511','{"electrical_2025-01-20.csv": "6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c"}','{}',NULL,'2026-12-22 03:51:56.956391');
INSERT INTO "deliveries" VALUES(8,1,'drift-7','electrical_2025-04-20.csv','electrical','accepted','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','archive/drift-7/2025-04-20_14d6f0e3d725','{"electrical_2025-04-20.csv": "da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d"}','{}',NULL,'2026-12-22 03:51:56.965088');
INSERT INTO "deliveries" VALUES(9,1,'drift-7','notes 2025-05-15.sgy',NULL,'rejected','notes 2025-05-15.sgy: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.','fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0','rejected/drift-7','{"notes 2025-05-15.sgy": "fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0"}','{}',NULL,'2026-12-22 03:51:56.974741');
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
INSERT INTO "depth_scores" VALUES(1,'H1','average_velocity',1.49577570998616155018e-01,1.67252960366189307173e-01,1.51512704428321071103e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','velocity_on_time',1.23255314666598655981e-01,1.90061248132572219171e-01,2.23136539456022436889e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','depth_on_time',1.23275599210796130145e-01,1.90070600050143173609e-01,2.23063112911937311277e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','stacking_velocity',1.47749583865170092122e-01,2.10490007485330893333e-01,1.55284987086829112667e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','effective_depth',1.43686906201633268764e-01,2.13089212482803852521e-01,1.6419034495854514799e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','time_on_depth',2.02322204706995495415e-01,3.66013225552851606536e+00,8.28123111583449200701e-02);
INSERT INTO "depth_scores" VALUES(1,'H1','blend',1.28247564329585672648e-01,1.95262779414556109092e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H2','average_velocity',9.98391232781283555208e-02,1.11629249919728334994e-01,1.43003570379629074693e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layer_velocity',9.85687802518054323464e-02,1.12770333730327937393e-01,1.46713349836162049166e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','effective_depth',9.67824763268507193281e-02,1.19945318215470594913e-01,1.52179074305634820518e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','stacking_velocity',9.98384054336872578394e-02,1.26994720529009591514e-01,1.43005626796428891855e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','velocity_on_time',9.52591062283627554307e-02,1.51018884331451441749e-01,1.57085244798191248083e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','depth_on_time',9.5263766495959967262e-02,1.51074734797307597133e-01,1.57069876072027547753e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layers',1.21955920672756013001e-01,0.165826415566625,9.58390763874119727683e-02);
INSERT INTO "depth_scores" VALUES(1,'H2','time_on_depth',5.2845881630760349612e-01,6.34195765439197867152e-01,5.10418142451457643865e-03);
INSERT INTO "depth_scores" VALUES(1,'H2','blend',9.58311951550509244501e-02,1.29923132193349083474e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H3','average_velocity',2.04207990675243200584e-01,2.28304957349784815034e-01,1.32006547240009680654e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','effective_depth',1.99415499876965884862e-01,0.281226708112477,1.38427735017981057286e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','stacking_velocity',2.03380865912908270765e-01,2.84448498514624337207e-01,1.33082439077199382593e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layers',1.93474515528227225535e-01,2.95036337831843742396e-01,1.47059606739496667726e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','velocity_on_time',1.91181731217284489598e-01,2.96232195957598254398e-01,1.50608039754202366333e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','depth_on_time',1.91178727805708631448e-01,2.96235435930982671237e-01,1.50612771886153601341e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layer_velocity',2.02619984275430875531e-01,3.75876117008789589757e-01,1.34083822144534514642e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','time_on_depth',0.624407214407149,8.49910327023939515811e+00,1.41190381404226652367e-02);
INSERT INTO "depth_scores" VALUES(1,'H3','blend',0.19205852309255,3.04795614956452132204e-01,1.0);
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
INSERT INTO "electrical_scores" VALUES(6,6.0,0.378623188,0.041666667,0,2.64178936376624529103e+00,0,'{"sp_mv mean": 0.5187, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.3376, "rho_200 mean": 0.0, "rho_200 std": 0.1437, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,8.0,0.40942029,0.041666667,0,2.57933988584523410381e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,10.0,0.40942029,0.041666667,0,2.55976405770679660278e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,12.0,0.326086957,0.041666667,0,2.47296470221941522282e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1043, "rho_400 mean": 0.0, "rho_400 std": 0.4799}');
INSERT INTO "electrical_scores" VALUES(6,14.0,0.375,0.041666667,0,2.4607277109611622734e+00,0,'{"sp_mv mean": 0.4301, "sp_mv std": 0.058, "rho_100 mean": 0.0, "rho_100 std": 0.3591, "rho_200 mean": 0.0, "rho_200 std": 0.1529, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,16.0,0.304347826,0.041666667,0,2.76230228243361652928e+00,0,'{"sp_mv mean": 0.2554, "sp_mv std": 0.2359, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0908, "rho_400 mean": 0.0, "rho_400 std": 0.4178}');
INSERT INTO "electrical_scores" VALUES(6,18.0,0.344202899,0.041666667,0,2.96684548133523762203e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(6,20.0,0.344202899,0.041666667,0,2.86541944750161547972e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(6,22.0,0.367753623,0.041666667,0,2.26581959949867517423e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.4539, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.5461, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,24.0,0.376811594,0.041666667,0,1.75032177535462940554e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3103, "rho_200 std": 0.0, "rho_400 mean": 0.6897, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,26.0,0.347826087,0.041666667,0,1.89384025491063834323e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1676, "rho_100 std": 0.1127, "rho_200 mean": 0.2233, "rho_200 std": 0.0, "rho_400 mean": 0.4964, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,28.0,0.405797101,0.041666667,0,1.66386610941383095152e+00,0,'{"sp_mv mean": 0.5569, "sp_mv std": 0.0, "rho_100 mean": 0.2649, "rho_100 std": 0.1781, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,30.0,0.423913043,0.041666667,0,1.34836617712813633396e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.1768, "rho_100 mean": 0.4922, "rho_100 std": 0.331, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,32.0,0.452898551,0.041666667,0,9.47167693112804798261e-01,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,34.0,0.452898551,0.041666667,0,1.18145065487953715432e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,36.0,0.278985507,0.041666667,0,2.02389232695364906788e+00,0,'{"sp_mv mean": 0.0414, "sp_mv std": 0.0348, "rho_100 mean": 0.0, "rho_100 std": 0.2153, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.2866, "rho_400 std": 0.4219}');
INSERT INTO "electrical_scores" VALUES(6,38.0,0.257246377,0.041666667,0,3.0773576614825617348e+00,0,'{"sp_mv mean": 0.0321, "sp_mv std": 0.0, "rho_100 mean": 0.1098, "rho_100 std": 0.1668, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.222, "rho_400 std": 0.4692}');
INSERT INTO "electrical_scores" VALUES(6,40.0,0.253623188,0.041666667,0,2.86630903831506689272e+00,0,'{"sp_mv mean": 0.0372, "sp_mv std": 0.0, "rho_100 mean": 0.1275, "rho_100 std": 0.0, "rho_200 mean": 0.1159, "rho_200 std": 0.0824, "rho_400 mean": 0.2576, "rho_400 std": 0.3793}');
INSERT INTO "electrical_scores" VALUES(6,42.0,0.315217391,0.041666667,0,2.49993105083493594165e+00,0,'{"sp_mv mean": 0.0446, "sp_mv std": 0.0, "rho_100 mean": 0.1527, "rho_100 std": 0.0, "rho_200 mean": 0.1389, "rho_200 std": 0.0987, "rho_400 mean": 0.5651, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,44.0,0.302536232,0.041666667,0,2.65694973426749037059e+00,0,'{"sp_mv mean": 0.0378, "sp_mv std": 0.0, "rho_100 mean": 0.2823, "rho_100 std": 0.0, "rho_200 mean": 0.1176, "rho_200 std": 0.0836, "rho_400 mean": 0.4787, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,46.0,0.237318841,0.041666667,0,2.64423479972015762484e+00,0,'{"sp_mv mean": 0.0283, "sp_mv std": 0.0238, "rho_100 mean": 0.2118, "rho_100 std": 0.0, "rho_200 mean": 0.0882, "rho_200 std": 0.0, "rho_400 mean": 0.3591, "rho_400 std": 0.2887}');
INSERT INTO "electrical_scores" VALUES(6,48.0,0.358695652,0.041666667,0,2.56279505702616,0,'{"sp_mv mean": 0.065, "sp_mv std": 0.0, "rho_100 mean": 0.4854, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4496, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,50.0,0.346014493,0.041666667,0,3.24632247518149918974e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.0, "rho_100 mean": 0.4405, "rho_100 std": 0.0926, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4079, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,52.0,0.365942029,0.041666667,0,2.73889414612271409055e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.5192, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4808, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,54.0,0.317028986,0.041666667,0,3.7320586559969783913e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.3426, "rho_100 std": 0.2385, "rho_200 mean": 0.0, "rho_200 std": 0.1015, "rho_400 mean": 0.3173, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,56.0,0.389492754,0.041666667,0,4.82140980304979471782e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,58.0,0.389492754,0.041666667,0,4.66296392017231742244e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,60.0,0.387681159,0.041666667,0,2.81175787711034708138e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0723, "rho_100 mean": 0.0, "rho_100 std": 0.4478, "rho_200 mean": 0.48, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,62.0,0.367753623,0.041666667,0,2.72191331459234975298e+00,0,'{"sp_mv mean": 0.3025, "sp_mv std": 0.3542, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3433, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,64.0,0.364130435,0.041666667,0,2.77168316035860673451e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,66.0,0.364130435,0.041666667,0,2.55362502343723196673e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,68.0,0.278985507,0.041666667,0,3.26680571541060160711e+00,0,'{"sp_mv mean": 0.1534, "sp_mv std": 0.1796, "rho_100 mean": 0.073, "rho_100 std": 0.1624, "rho_200 mean": 0.1741, "rho_200 std": 0.2576, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,70.0,0.110507246,0.041666667,0,9.53807763237397132627e+00,0,'{"sp_mv mean": 0.0591, "sp_mv std": 0.1641, "rho_100 mean": 0.1592, "rho_100 std": 0.1204, "rho_200 mean": 0.0, "rho_200 std": 0.1686, "rho_400 mean": 0.0833, "rho_400 std": 0.2453}');
INSERT INTO "electrical_scores" VALUES(6,72.0,0.076086957,0.041666667,0,1.68771022670443961999e+01,1,'{"sp_mv mean": 0.0115, "sp_mv std": 0.157, "rho_100 mean": 0.1524, "rho_100 std": 0.1326, "rho_200 mean": 0.0951, "rho_200 std": 0.1369, "rho_400 mean": 0.146, "rho_400 std": 0.1685}');
INSERT INTO "electrical_scores" VALUES(6,74.0,0.043478261,0.041666667,0,2.18914845454934798847e+01,1,'{"sp_mv mean": 0.0605, "sp_mv std": 0.1118, "rho_100 mean": 0.1638, "rho_100 std": 0.1118, "rho_200 mean": 0.1361, "rho_200 std": 0.1154, "rho_400 mean": 0.1584, "rho_400 std": 0.1421}');
INSERT INTO "electrical_scores" VALUES(6,76.0,0.036231884,0.041666667,1,24.201688277693,1,'{"sp_mv mean": 0.1491, "sp_mv std": 0.1045, "rho_100 mean": 0.0872, "rho_100 std": 0.0908, "rho_200 mean": 0.1272, "rho_200 std": 0.1272, "rho_400 mean": 0.1811, "rho_400 std": 0.1329}');
INSERT INTO "electrical_scores" VALUES(6,78.0,0.052536232,0.041666667,0,2.48162156329879657334e+01,1,'{"sp_mv mean": 0.0934, "sp_mv std": 0.139, "rho_100 mean": 0.0979, "rho_100 std": 0.0531, "rho_200 mean": 0.1212, "rho_200 std": 0.1428, "rho_400 mean": 0.1447, "rho_400 std": 0.2079}');
INSERT INTO "electrical_scores" VALUES(6,80.0,0.10326087,0.041666667,0,2.43428032314668065785e+01,1,'{"sp_mv mean": 0.1162, "sp_mv std": 0.073, "rho_100 mean": 0.1217, "rho_100 std": 0.1729, "rho_200 mean": 0.1507, "rho_200 std": 0.0, "rho_400 mean": 0.1799, "rho_400 std": 0.1856}');
INSERT INTO "electrical_scores" VALUES(6,82.0,0.061594203,0.041666667,0,2.36101595466411531267e+01,1,'{"sp_mv mean": 0.1052, "sp_mv std": 0.0661, "rho_100 mean": 0.1102, "rho_100 std": 0.1321, "rho_200 mean": 0.1364, "rho_200 std": 0.0947, "rho_400 mean": 0.1629, "rho_400 std": 0.1924}');
INSERT INTO "electrical_scores" VALUES(6,84.0,0.032608696,0.041666667,1,2.29053677281727168239e+01,1,'{"sp_mv mean": 0.0816, "sp_mv std": 0.1215, "rho_100 mean": 0.1179, "rho_100 std": 0.1215, "rho_200 mean": 0.1248, "rho_200 std": 0.1248, "rho_400 mean": 0.1776, "rho_400 std": 0.1304}');
INSERT INTO "electrical_scores" VALUES(6,86.0,0.028985507,0.041666667,1,2.15194404271935653123e+01,1,'{"sp_mv mean": 0.1399, "sp_mv std": 0.1161, "rho_100 mean": 0.1127, "rho_100 std": 0.1161, "rho_200 mean": 0.1503, "rho_200 std": 0.1012, "rho_400 mean": 0.1389, "rho_400 std": 0.1246}');
INSERT INTO "electrical_scores" VALUES(6,88.0,0.059782609,0.041666667,0,1.71609886809401750444e+01,1,'{"sp_mv mean": 0.0786, "sp_mv std": 0.1132, "rho_100 mean": 0.023, "rho_100 std": 0.1698, "rho_200 mean": 0.1377, "rho_200 std": 0.1377, "rho_400 mean": 0.1961, "rho_400 std": 0.1439}');
INSERT INTO "electrical_scores" VALUES(6,90.0,0.123188406,0.041666667,0,1.09869055743807084722e+01,0,'{"sp_mv mean": 0.0839, "sp_mv std": 0.1835, "rho_100 mean": 0.0, "rho_100 std": 0.1835, "rho_200 mean": 0.0419, "rho_200 std": 0.1885, "rho_400 mean": 0.0932, "rho_400 std": 0.2255}');
INSERT INTO "electrical_scores" VALUES(6,92.0,0.22826087,0.041666667,0,5.24987735488918527693e+00,0,'{"sp_mv mean": 0.0201, "sp_mv std": 0.3468, "rho_100 mean": 0.0688, "rho_100 std": 0.1045, "rho_200 mean": 0.0, "rho_200 std": 0.1658, "rho_400 mean": 0.0, "rho_400 std": 0.2939}');
INSERT INTO "electrical_scores" VALUES(6,94.0,0.411231884,0.041666667,0,2.44680487067075924656e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,96.0,0.411231884,0.041666667,0,2.71512267396365292171e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,98.0,0.389492754,0.041666667,0,2.49541950710007220948e+00,0,'{"sp_mv mean": 0.0789, "sp_mv std": 0.0, "rho_100 mean": 0.2702, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.6509, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,100.0,0.423913043,0.041666667,0,2.15640681887523388837e+00,0,'{"sp_mv mean": 0.19, "sp_mv std": 0.1595, "rho_100 mean": 0.6505, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,102.0,0.391304348,0.041666667,0,1.82017517480758561632e+00,0,'{"sp_mv mean": 0.0985, "sp_mv std": 0.0827, "rho_100 mean": 0.0, "rho_100 std": 0.5122, "rho_200 mean": 0.3067, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,104.0,0.403985507,0.041666667,0,1.96553312798116963655e+00,0,'{"sp_mv mean": 0.1396, "sp_mv std": 0.1171, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.4344, "rho_200 std": 0.3089, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,106.0,0.391304348,0.041666667,0,2.11910527688481042929e+00,0,'{"sp_mv mean": 0.1145, "sp_mv std": 0.0961, "rho_100 mean": 0.0, "rho_100 std": 0.1798, "rho_200 mean": 0.3563, "rho_200 std": 0.2533, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,108.0,0.385869565,0.041666667,0,2.54488944236897829398e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.5191, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.281, "rho_200 std": 0.1998, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,110.0,0.429347826,0.041666667,0,1.81573189226209397162e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.2124, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.7876, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,112.0,0.387681159,0.041666667,0,1.77227131773419044336e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0688, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.2552, "rho_200 std": 0.676, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,114.0,0.351449275,0.041666667,0,2.49210920321793549803e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,116.0,0.351449275,0.041666667,0,2.89184106128886808662e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,118.0,0.385869565,0.041666667,0,3.6229495749874383037e+00,0,'{"sp_mv mean": 0.3509, "sp_mv std": 0.06, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.5892, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,120.0,0.34057971,0.041666667,0,2.90668064635122691541e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,122.0,0.34057971,0.041666667,0,2.91539263424763861465e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,124.0,0.365942029,0.041666667,0,3.28038917789639,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.153, "rho_100 std": 0.1029, "rho_200 mean": 0.2039, "rho_200 std": 0.5402, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,126.0,0.389492754,0.041666667,0,3.17950219271331491199e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1922, "rho_100 std": 0.1292, "rho_200 mean": 0.0, "rho_200 std": 0.6785, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,128.0,0.355072464,0.041666667,0,2.54892954755123035681e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1318, "rho_100 std": 0.0886, "rho_200 mean": 0.3144, "rho_200 std": 0.4652, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,130.0,0.39673913,0.041666667,0,2.27894926638888861702e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.2464, "rho_100 std": 0.1657, "rho_200 mean": 0.5879, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,132.0,0.378623188,0.041666667,0,2.65764293899480685823e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(6,134.0,0.378623188,0.041666667,0,2.69778828272348247807e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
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
	sent_at DATETIME, receipts JSON, 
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
Alert 1, as of 22 Dec 2026 03:52.','pending',1,'2026-12-22 03:52:17.420340','2026-12-22 03:52:31.841586',NULL,NULL);
INSERT INTO "outbox" VALUES(2,2,'0b97c6fec423bd85','opened','warning','minemon: WARNING: signal lost, drift-7, 105-135 m, interval H3','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.
What to do: Check the receivers there and shoot the line again. Broken rock can also end a reflection, so do not take this stretch for sound.
To stop the reminders: minemon alerts acknowledge SITE 2
Alert 2, as of 22 Dec 2026 03:52.','pending',1,'2026-12-22 03:52:17.420340','2026-12-22 03:52:31.841586',NULL,NULL);
INSERT INTO "outbox" VALUES(3,3,'0b97c6fec423bd85','opened','warning','minemon: WARNING: delivery refused, drift-7','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows. Head an electrical table with position_m, and sp_mv or rho_100 and the like.
What to do: Mend the files and drop them again.
An engineer can end it with a note: minemon alerts close SITE 3
To stop the reminders: minemon alerts acknowledge SITE 3
Alert 3, as of 22 Dec 2026 03:52.','pending',0,'2026-12-22 03:52:17.420340','2026-12-22 03:52:31.841586',NULL,NULL);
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
INSERT INTO "picks" VALUES(1,'H1',40.0,1.63247338688532579449e+01,2.45390265554742290987e+03,2.15283431458897439375e+03,2.9154550185738921755e+03,2.44311557456066566376e+03,9.88676277276994808218e-01);
INSERT INTO "picks" VALUES(1,'H1',45.0,1.63404502756228033888e+01,2.45252323716874707322e+03,2.27862163520047806739e+03,2.66733783147921212726e+03,2.44182035420309875915e+03,9.88215009812699274327e-01);
INSERT INTO "picks" VALUES(1,'H1',50.0,1.63503807621427093015e+01,2.45195774245734537553e+03,2.33240381026225031746e+03,2.58861379163790570603e+03,2.44085886671580055908e+03,9.88101870520208702686e-01);
INSERT INTO "picks" VALUES(1,'H1',55.0,1.63485961527768175471e+01,2.45163218835690304331e+03,2342.03262866812,2.57528648357593738173e+03,2440.05184967024,0.988183797195535);
INSERT INTO "picks" VALUES(1,'H1',60.0,1.63419876276158824168e+01,2.45132665428904419967e+03,2349.27603072218,2.56534864119178610051e+03,2.43925407369240974725e+03,9.88300471628625776254e-01);
INSERT INTO "picks" VALUES(1,'H1',65.0,1.63387928299614770821e+01,2.45141917049087442142e+03,2.35206488023948577384e+03,2.56205198253783873957e+03,2.43832105941017744047e+03,0.98839546527449);
INSERT INTO "picks" VALUES(1,'H1',70.0,1.63411446586252822048e+01,2.45145206355536902269e+03,2353.24224884644,2.56065279998230289492e+03,2.43704321327722618671e+03,9.88514691781883558796e-01);
INSERT INTO "picks" VALUES(1,'H1',75.0,1.63440853695472547717e+01,2.45144406789262939128e+03,2.35415468957873054022e+03,2.55949120838294220448e+03,2.43530873807020225283e+03,9.88651304349647763736e-01);
INSERT INTO "picks" VALUES(1,'H1',80.0,1.6342507436862202752e+01,2.45156552418371848035e+03,2351.77921996983,2.5627440628228437163e+03,2.4333236281142430926e+03,9.88792455196044084431e-01);
INSERT INTO "picks" VALUES(1,'H1',85.0,1.63371593878217495903e+01,2.45125033601327868386e+03,2.35399532490391675317e+03,2.5592500767611768423e+03,2.43149709932741188824e+03,9.8888707034757450387e-01);
INSERT INTO "picks" VALUES(1,'H1',90.0,1.63320520977142393803e+01,2.45052581963681950587e+03,2.3524330635951946533e+03,2.55958553738790351426e+03,2.43023724562740153494e+03,9.88913447340201368085e-01);
INSERT INTO "picks" VALUES(1,'H1',95.0,1.63292712965203286041e+01,2.44965246414466082561e+03,2.35067588026910243579e+03,2.559829369983376182e+03,2.42975324270424789582e+03,9.89033842890318815044e-01);
INSERT INTO "picks" VALUES(1,'H1',100.0,1.63289243518743525389e+01,2.44895000721716542095e+03,2.35243946559509640786e+03,2.55603176402835833864e+03,2.42991712883432774095e+03,9.89290632427014648975e-01);
INSERT INTO "picks" VALUES(1,'H1',105.0,1.63293127700885953856e+01,2.44834713729343093294e+03,2.34948981350362146253e+03,2558.37083990819,2.4303522833624833766e+03,9.89517335832573063925e-01);
INSERT INTO "picks" VALUES(1,'H1',110.0,1.63330893819639229032e+01,2.44802602732956347598e+03,2.35015315135862556407e+03,2.55682406670193677206e+03,2.43069683873092390064e+03,9.89551463426654343003e-01);
INSERT INTO "picks" VALUES(1,'H1',115.0,1.63366222523422699453e+01,2.44821125748214126361e+03,2.34694067910492321971e+03,2.56126059599413838439e+03,2.43081913378497210939e+03,9.89490085507700678491e-01);
INSERT INTO "picks" VALUES(1,'H1',120.0,1.63353223787962882336e+01,2.44828186493994871862e+03,2.33968936409615389489e+03,2.57066610639126201932e+03,2.43077909667053791058e+03,0.989552279159086);
INSERT INTO "picks" VALUES(1,'H1',125.0,1.63304742921179979475e+01,2.44822693248445784775e+03,2.3345289600437167791e+03,2.57720350029602423094e+03,2.43071451836053483938e+03,9.89927828666971154625e-01);
INSERT INTO "picks" VALUES(1,'H1',130.0,1.6326981260438923726e+01,2.44877622492114960543e+03,2.29014424655365201027e+03,2.64040945728732549466e+03,2430.78349984818,9.90776282753282777626e-01);
INSERT INTO "picks" VALUES(1,'H1',135.0,1.63354067032623504474e+01,2.45081647230269209099e+03,2.19144475027314047108e+03,2.81895118099757974053e+03,2.43112072988249565234e+03,9.91945000692758149796e-01);
INSERT INTO "picks" VALUES(1,'H2',40.0,3.13310772071678798065e+01,2.43726169484783895314e+03,1.97304067281166612708e+03,3.51130988296138730228e+03,2.44311557456066566376e+03,9.90629575521383864966e-01);
INSERT INTO "picks" VALUES(1,'H2',45.0,3.13236894087659614163e+01,2.43419918471932851381e+03,2.1675282355699546314e+03,2.824563107734982168e+03,2.44182035420309830444e+03,9.90282249791710200703e-01);
INSERT INTO "picks" VALUES(1,'H2',50.0,3.13302837374950939866e+01,2.43410119349295882783e+03,2.25654492150343639867e+03,2.65774899281755369877e+03,2.44085886671580055908e+03,0.989765764208423);
INSERT INTO "picks" VALUES(1,'H2',55.0,3.13377690544788869422e+01,2.43393886696080289765e+03,2.27228039459194405933e+03,2.63273850838435828332e+03,2.44005184967024024451e+03,9.8926459023158719308e-01);
INSERT INTO "picks" VALUES(1,'H2',60.0,3.13413407657852793875e+01,2.43299341191735493347e+03,2.28360053327172181532e+03,2.61340840925268776107e+03,2.43925407369240974725e+03,9.88852939776014294714e-01);
INSERT INTO "picks" VALUES(1,'H2',65.0,3.1343242945449130588e+01,2.4316164196499985338e+03,2.28655057543221028023e+03,2.60576400068399925647e+03,2.43832105941017744047e+03,9.88609287241092538067e-01);
INSERT INTO "picks" VALUES(1,'H2',70.0,3.13445710846666223412e+01,2.4297192276625219165e+03,2.28684761458766797666e+03,2.60069783364079512469e+03,2.43704321327722618671e+03,9.88614583287970472014e-01);
INSERT INTO "picks" VALUES(1,'H2',75.0,3.13425850763151814248e+01,2.427709623096791347e+03,2.28670879260701576649e+03,2.59601211954593372871e+03,2.43530873807020179812e+03,0.988901975739346);
INSERT INTO "picks" VALUES(1,'H2',80.0,3.13373721716061837128e+01,2.42675565047792088087e+03,2.28175189220777474476e+03,2.6008862048532650987e+03,2.4333236281142430926e+03,0.989366494013125);
INSERT INTO "picks" VALUES(1,'H2',85.0,3.13324329361291660229e+01,2.4266543587696487521e+03,2.28585457387281212513e+03,2594.69103387488,2.43149709932741234295e+03,9.89695018872865817094e-01);
INSERT INTO "picks" VALUES(1,'H2',90.0,3.13319377923363475693e+01,2.42658129273463600843e+03,2.28423672768246206038e+03,2.59684056456310690926e+03,2.43023724562740198965e+03,9.89611822075914360219e-01);
INSERT INTO "picks" VALUES(1,'H2',95.0,3.13329318539730685691e+01,2.4257364466005042231e+03,2.28188239107766048627e+03,2.59821027545823926628e+03,2.42975324270424789582e+03,9.89144368594352840773e-01);
INSERT INTO "picks" VALUES(1,'H2',100.0,3.13275014243506468849e+01,2.42418091403217113104e+03,2.28460405232187667933e+03,2.59048713600807832329e+03,2.42991712883432819589e+03,9.88684854314826222498e-01);
INSERT INTO "picks" VALUES(1,'H2',105.0,3.13160568799404401838e+01,2.42202610292384360943e+03,2.27880951596290060468e+03,2.59363024775282883637e+03,2.43035228336248383131e+03,9.88627466259387799318e-01);
INSERT INTO "picks" VALUES(1,'H2',110.0,3.13086400067340484562e+01,2.42008918785911328092e+03,2.27879633023850874441e+03,2.58892291945674696772e+03,2.43069683873092390064e+03,9.89057931173283888526e-01);
INSERT INTO "picks" VALUES(1,'H2',115.0,3.13128363103901889989e+01,2.41922161413468620599e+03,2.27281433247452514475e+03,2.59548764042066841279e+03,2.43081913378497210939e+03,9.89787050917551147755e-01);
INSERT INTO "picks" VALUES(1,'H2',120.0,3.13253105541490128871e+01,2.41949973921283299207e+03,2.2613042239120609339e+03,2.6132990633684125897e+03,2.43077909667053791058e+03,9.90494079700766638651e-01);
INSERT INTO "picks" VALUES(1,'H2',125.0,3.13345231138871866956e+01,2.41972969510580605866e+03,2.25357728810366052122e+03,2.62567728512258872792e+03,2.43071451836053483938e+03,9.90993203562589464183e-01);
INSERT INTO "picks" VALUES(1,'H2',130.0,3.13355457271375925643e+01,2.4203740126364691606e+03,2.18086321228288852573e+03,2.75521971378154921701e+03,2430.78349984818,9.91386988123436729836e-01);
INSERT INTO "picks" VALUES(1,'H2',135.0,31.3301967995615,2.42454575447573051857e+03,2.02769235854307089536e+03,3.19230551584839258795e+03,2.43112072988249565234e+03,9.91821354093144536001e-01);
INSERT INTO "picks" VALUES(1,'H3',40.0,4.66398126197924227636e+01,2.42652048860416698523e+03,1.82794332718990744975e+03,4.89704905236659396913e+03,2.44311557456066566376e+03,9.85761924454649163251e-01);
INSERT INTO "picks" VALUES(1,'H3',45.0,4.66524670657253679459e+01,2.41815100957399772602e+03,2.06538802722632044614e+03,3.03912647570343187912e+03,2.44182035420309830444e+03,9.86397497491052877016e-01);
INSERT INTO "picks" VALUES(1,'H3',50.0,4.66580928323932155868e+01,2.41680823991507759277e+03,2.18118744941939485216e+03,2.74598568516187924604e+03,2440.8588667158,9.86440896244896725519e-01);
INSERT INTO "picks" VALUES(1,'H3',55.0,4.66601288812990233623e+01,2.41408607378021042668e+03,2.20006661870367634038e+03,2.70243320898102410863e+03,2.44005184967024024451e+03,9.86283298579287870389e-01);
INSERT INTO "picks" VALUES(1,'H3',60.0,4.66607027903183606536e+01,2.41234996595863322005e+03,2.21481393184464650405e+03,2.67140747301923374835e+03,2.43925407369240974725e+03,9.86081315746283215695e-01);
INSERT INTO "picks" VALUES(1,'H3',65.0,4.66614365203978209706e+01,2.41137038150363559917e+03,2.21938543053370267448e+03,2.66097886520286829189e+03,2.43832105941017744047e+03,9.85918555628105708343e-01);
INSERT INTO "picks" VALUES(1,'H3',70.0,4.66605000262027118634e+01,2.40954108950716408793e+03,2.22051169484466572609e+03,2.65418516759413614645e+03,2.43704321327722618671e+03,9.85827204128438272512e-01);
INSERT INTO "picks" VALUES(1,'H3',75.0,4.66572161010604418134e+01,2.40622757681417033374e+03,2.22000537221791273629e+03,2.64625332238476448768e+03,2.43530873807020179812e+03,0.985413916539727);
INSERT INTO "picks" VALUES(1,'H3',80.0,4.66498151143756487621e+01,2.40131182690738887689e+03,2.21051187627488388899e+03,2.64922114559224246483e+03,2.4333236281142430926e+03,9.84485416066436802573e-01);
INSERT INTO "picks" VALUES(1,'H3',85.0,4.66416739448052481992e+01,2.39700037145126225359e+03,2.21273306827217038517e+03,2.63402701628076965786e+03,2.43149709932741234295e+03,0.98345167644303);
INSERT INTO "picks" VALUES(1,'H3',90.0,4.66397351218319755616e+01,2.39393323684320694154e+03,2.20822972079363353268e+03,2.63344933133732729394e+03,2.43023724562740153494e+03,9.82482097854715852314e-01);
INSERT INTO "picks" VALUES(1,'H3',95.0,4.66428432011771363372e+01,2.39348622124344183239e+03,2.20566835984127237687e+03,2.63658020214212501742e+03,2.42975324270424789582e+03,9.81652587953137589771e-01);
INSERT INTO "picks" VALUES(1,'H3',100.0,4.6646456647112280792e+01,2.39486069659919394332e+03,2.21213157946779301701e+03,2.62938470304021393525e+03,2.42991712883432819589e+03,9.81327792091973627464e-01);
INSERT INTO "picks" VALUES(1,'H3',105.0,4.664498601555965962e+01,2.39607805573077348518e+03,2.20770866364698804319e+03,2.64002497768382045242e+03,2.43035228336248383131e+03,9.81714587634841651109e-01);
INSERT INTO "picks" VALUES(1,'H3',110.0,4.66381295306139449525e+01,2.39579294455095941876e+03,2.20966853418231630717e+03,2.63595553701741528124e+03,2.43069683873092390064e+03,9.82665975088865439879e-01);
INSERT INTO "picks" VALUES(1,'H3',115.0,4.6635546381095274171e+01,2.3940885827877250449e+03,2.20144699861049684833e+03,2.64533240369408349573e+03,2.4308191337849725641e+03,9.83972928307490057875e-01);
INSERT INTO "picks" VALUES(1,'H3',120.0,4.66392832008830069421e+01,2.39250189192933748923e+03,2.18477839658959055663e+03,2.67031243535946669e+03,2.43077909667053791058e+03,9.85311985007929491686e-01);
INSERT INTO "picks" VALUES(1,'H3',125.0,4.66485566841629690788e+01,2.39105453060832633138e+03,2.17347819857164085998e+03,2.68691709744847548801e+03,2.43071451836053483938e+03,9.86173741653482149871e-01);
INSERT INTO "picks" VALUES(1,'H3',130.0,4.66595506533833699353e+01,2.38819615509686764194e+03,2.07606938461403115066e+03,2895.99585299021,2430.78349984818,9.86526614500760512527e-01);
INSERT INTO "picks" VALUES(1,'H3',135.0,4.66637820134713479083e+01,2.37975838734658645982e+03,1.87949783512473254628e+03,3.74784929593336801185e+03,2.43112072988249565234e+03,9.86807252639126719628e-01);
INSERT INTO "picks" VALUES(2,'H1',40.0,1.63015284867420575665e+01,2.45509767947640875724e+03,2.15394962601327142693e+03,2.91669491054144054947e+03,2.42901517523830671042e+03,9.899360534554055846e-01);
INSERT INTO "picks" VALUES(2,'H1',45.0,1.63309016598776821638e+01,2.4525758750215213694e+03,2.27873300580587965667e+03,2.66730534004186802129e+03,2.42800898578251644725e+03,9.89479182815559688002e-01);
INSERT INTO "picks" VALUES(2,'H1',50.0,1.63364663192092436356e+01,2.4517352196391079815e+03,2.33227068554130028137e+03,2.58828570403667936267e+03,2.42763381531464847288e+03,9.88753660497309838639e-01);
INSERT INTO "picks" VALUES(2,'H1',55.0,1.6333391963777046385e+01,2.45085295551571562093e+03,2.34139381990686388243e+03,2.57433529569493612146e+03,2.42749652807458460301e+03,0.988218613228702);
INSERT INTO "picks" VALUES(2,'H1',60.0,1.63327914154012105991e+01,2.44991807295442367837e+03,2.34803231850285283144e+03,2.56373221331828653993e+03,2.42730084448388242889e+03,9.87925335281771732631e-01);
INSERT INTO "picks" VALUES(2,'H1',65.0,1.63365326320489288036e+01,2.44930035493298828438e+03,2.35016499812409256271e+03,2.55967490157920883565e+03,2.42689983762836800442e+03,9.87919910933389711082e-01);
INSERT INTO "picks" VALUES(2,'H1',70.0,1.63407706629540783183e+01,2.44900669284292735032e+03,2.35102801736475385051e+03,2.55792220347428747107e+03,2.42628159616105813257e+03,9.88093977394468470087e-01);
INSERT INTO "picks" VALUES(2,'H1',75.0,1.63426843761978659586e+01,2.44906729314856875124e+03,2.35200552135370571709e+03,2.55683687719646286491e+03,2.42573462203433382446e+03,9.8822494031239593859e-01);
INSERT INTO "picks" VALUES(2,'H1',80.0,1.63429285412990950017e+01,2.44909825038805138317e+03,2.3495586728627918091e+03,2.55998593140159619004e+03,2.42577522109445135357e+03,9.88111071882378899644e-01);
INSERT INTO "picks" VALUES(2,'H1',85.0,1.63421623619828508826e+01,2.44894699593996347181e+03,2.35190332000766329657e+03,2.55670094507557223552e+03,2.42671237996456966366e+03,9.87763855075846186615e-01);
INSERT INTO "picks" VALUES(2,'H1',90.0,1.63398007657037247497e+01,2.44854194101860093719e+03,2.35060849047170631817e+03,2.55740000458369968333e+03,2.42837322071590278938e+03,9.8729207167440613535e-01);
INSERT INTO "picks" VALUES(2,'H1',95.0,1.63349001462581284722e+01,2.44794697895917806812e+03,2.34911911455115841808e+03,2.55794457411867097104e+03,2.43013010259680822854e+03,9.86885285378334087269e-01);
INSERT INTO "picks" VALUES(2,'H1',100.0,1.63346627773495889357e+01,2.44762816127576616044e+03,2.35122302208424116543e+03,2.55458012762057887819e+03,2.43129136889460141903e+03,9.86661423765089584669e-01);
INSERT INTO "picks" VALUES(2,'H1',105.0,1.63391993570098179588e+01,2.44780572780429793054e+03,2.34897026459641119805e+03,2.55780287027373105963e+03,2.43155095540285537945e+03,9.86725938388396839329e-01);
INSERT INTO "picks" VALUES(2,'H1',110.0,1.63427661264671080236e+01,2.44835467121678448162e+03,2.35041539609320579993e+03,2.55722637854588174372e+03,2431.12285466329,9.87215264617255616741e-01);
INSERT INTO "picks" VALUES(2,'H1',115.0,1.63432637829871652002e+01,2448.86824281239,2.34751737068788725077e+03,2.56202300566856456501e+03,2.43053337229200405993e+03,9.88038612337632127236e-01);
INSERT INTO "picks" VALUES(2,'H1',120.0,1.63397792660288061479e+01,2.44928273956285192975e+03,2.34056665279721482875e+03,2.57181921904316823212e+03,2.43020794214328952876e+03,9.8903828811929150877e-01);
INSERT INTO "picks" VALUES(2,'H1',125.0,1.63353132710842388064e+01,2.44963708918607426319e+03,2.33575534189678637639e+03,2.57883503005571265015e+03,2.43032955265609461998e+03,9.90182569121975109105e-01);
INSERT INTO "picks" VALUES(2,'H1',130.0,1.63317832693255198255e+01,2.45003927750674483829e+03,2.29118639286967481897e+03,2.64199650540448692471e+03,2.43097394600270808951e+03,9.91496933367973176665e-01);
INSERT INTO "picks" VALUES(2,'H1',135.0,1.63284080108663900432e+01,2.45118899668605490661e+03,2.19178941481153060515e+03,2.8193477693327108683e+03,2.43226818371969466178e+03,9.92812762117552316531e-01);
INSERT INTO "picks" VALUES(2,'H2',40.0,3.13277809151421706692e+01,2.43874855236313351262e+03,1.97387659715217068882e+03,3.51550475234358691532e+03,2.42901517523830671042e+03,9.84350205091663266188e-01);
INSERT INTO "picks" VALUES(2,'H2',45.0,3.13136239429365730306e+01,2.42166154343805692405e+03,2.15859852150557435376e+03,2.80517998765100219308e+03,2.42800898578251644725e+03,9.84802466180238145199e-01);
INSERT INTO "picks" VALUES(2,'H2',50.0,3.13055986620568837963e+01,2.41821718637252070036e+03,2.24378348825283774206e+03,2.63724368744085131775e+03,2.4276338153146489276e+03,9.85109398180589401761e-01);
INSERT INTO "picks" VALUES(2,'H2',55.0,3.13367526032879304418e+01,2.41673134986997138187e+03,2.25806926785965197262e+03,2.61129204883035208697e+03,2.4274965280745841483e+03,9.85509442913461319868e-01);
INSERT INTO "picks" VALUES(2,'H2',60.0,3.13954097209545466293e+01,2.41661088494804062072e+03,2.26968214262169203716e+03,2.59367852985088575223e+03,2.42730084448388242889e+03,9.8627847487899722445e-01);
INSERT INTO "picks" VALUES(2,'H2',65.0,3.1450643315802544464e+01,2.41556756741207573216e+03,2.27265717358619849628e+03,2.58681962121661035772e+03,2.42689983762836800442e+03,9.87403235564865089379e-01);
INSERT INTO "picks" VALUES(2,'H2',70.0,3.14814489960493908431e+01,2.41428214862126105802e+03,2.27335358835680699475e+03,2.58268638865678167352e+03,2.42628159616105813257e+03,9.885800242805624638e-01);
INSERT INTO "picks" VALUES(2,'H2',75.0,3.14868535576133794511e+01,2.41406621783558694e+03,2.27469223496758286276e+03,2.58023698454661280267e+03,2.42573462203433336975e+03,9.89450082102527828098e-01);
INSERT INTO "picks" VALUES(2,'H2',80.0,3.14839893156057968335e+01,2.41368070196308372025e+03,2.27025174562498477815e+03,2.58573200313572897361e+03,2.42577522109445089886e+03,0.989836584482821);
INSERT INTO "picks" VALUES(2,'H2',85.0,3.14867563327444273109e+01,2.41468442119405153796e+03,2.27521149398598163311e+03,2.58098159976738224935e+03,2.42671237996456966366e+03,9.89659381516477809626e-01);
INSERT INTO "picks" VALUES(2,'H2',90.0,3.14854419837235148809e+01,2.41607011196670373471e+03,2.27486022238611531069e+03,2.58486574216141843859e+03,2.42837322071590278938e+03,9.89019219008442695972e-01);
INSERT INTO "picks" VALUES(2,'H2',95.0,3.14591357422419548584e+01,2.41769578462895879051e+03,2.27468473767020168451e+03,2.58907673894333447599e+03,2.43013010259680822854e+03,9.88056110087106698181e-01);
INSERT INTO "picks" VALUES(2,'H2',100.0,31.4081892614458,2.41977905237333152407e+03,2.28062051234036653108e+03,2.58556228719595537768e+03,2.43129136889460141903e+03,9.87155048158759318432e-01);
INSERT INTO "picks" VALUES(2,'H2',105.0,3.13559747408114617437e+01,2.42233096964543028655e+03,2.27893187332969637272e+03,2.5941939930149378597e+03,2.43155095540285583416e+03,9.86820069955918199866e-01);
INSERT INTO "picks" VALUES(2,'H2',110.0,3.13283324400574905146e+01,2.42374669497129252701e+03,2.28183458257314850927e+03,2.59343718468168208356e+03,2431.12285466329,9.87235844950503316219e-01);
INSERT INTO "picks" VALUES(2,'H2',115.0,3.13271821097031377689e+01,2.42486117210632573905e+03,2.27749392680285518502e+03,2.60243426705937963561e+03,2.43053337229200405993e+03,9.88134434856414389791e-01);
INSERT INTO "picks" VALUES(2,'H2',120.0,3.13324972843439795164e+01,2.42653415843597667841e+03,2.26710351132919231539e+03,2.62208702213277092588e+03,2.43020794214328952876e+03,9.89184744143220662238e-01);
INSERT INTO "picks" VALUES(2,'H2',125.0,3.13299419885936529799e+01,2.42617810937395961441e+03,2.25887531724805194245e+03,2.63377548541026226293e+03,2.43032955265609507469e+03,9.90168448351306684784e-01);
INSERT INTO "picks" VALUES(2,'H2',130.0,3.13220060045901753657e+01,2.42366122365696674031e+03,2.18337238868130862094e+03,2.75984386109055549233e+03,2.43097394600270854422e+03,9.91008260055876388783e-01);
INSERT INTO "picks" VALUES(2,'H2',135.0,3.13137529040555193668e+01,2.41807921951538946805e+03,2.0239922920532437728e+03,3.17724764994006181957e+03,2.43226818371969466178e+03,9.91701704137168627006e-01);
INSERT INTO "picks" VALUES(2,'H3',40.0,4.66339220496757391734e+01,2.38893367694986136478e+03,1.81159516764877525927e+03,4.61034686748941385315e+03,2.42901517523830671042e+03,9.83049207118752210732e-01);
INSERT INTO "picks" VALUES(2,'H3',45.0,46.6353799936751,2.38081150535739197952e+03,2.0418312875645017357e+03,2.96643250107350422706e+03,2.42800898578251644725e+03,9.83625853262090732442e-01);
INSERT INTO "picks" VALUES(2,'H3',50.0,4.66398911936683902013e+01,2.3859561196702461529e+03,2.15826260376294612789e+03,2.70129905828891287464e+03,2.4276338153146489276e+03,9.84174493746768908053e-01);
INSERT INTO "picks" VALUES(2,'H3',55.0,4.66677845914745930127e+01,2.39308414088209883631e+03,2.18395673642515112072e+03,2.67340221939947559801e+03,2.42749652807458460301e+03,9.84575951188922271484e-01);
INSERT INTO "picks" VALUES(2,'H3',60.0,4.67155649527902099276e+01,2.39887453235121347471e+03,2.20410174947819359654e+03,2.65362957755159595773e+03,2.42730084448388242889e+03,0.984974240016953);
INSERT INTO "picks" VALUES(2,'H3',65.0,4.67627437685542588505e+01,2.40067664618022172363e+03,2.21063564673620430774e+03,2.64731991349233885548e+03,2.42689983762836800442e+03,9.85432899598173817068e-01);
INSERT INTO "picks" VALUES(2,'H3',70.0,4.67893768822449445093e+01,2.39947654481731660787e+03,2.21215096197879393011e+03,2.64156801110930700821e+03,2.42628159616105813257e+03,0.98583904822195);
INSERT INTO "picks" VALUES(2,'H3',75.0,4.67960917002231511227e+01,2.39726342059199214423e+03,2.21245766920253345228e+03,2.63518443245880325774e+03,2.42573462203433336975e+03,9.86142491188575442961e-01);
INSERT INTO "picks" VALUES(2,'H3',80.0,4.67947469163032536698e+01,2.39561873331475271692e+03,2.20555867041201463505e+03,2.64245098610737704793e+03,2.42577522109445089886e+03,9.86243837217582797194e-01);
INSERT INTO "picks" VALUES(2,'H3',85.0,4.67980081383938042441e+01,2.3970187749847978011e+03,2.21225597911673230546e+03,2.63487269244231947593e+03,2.42671237996456966366e+03,9.85799599500743917168e-01);
INSERT INTO "picks" VALUES(2,'H3',90.0,4.67968133261263332647e+01,2.39965562172786894736e+03,2.21226791789681965388e+03,2.64184472497565911918e+03,2.4283732207159032441e+03,9.84529375902861381142e-01);
INSERT INTO "picks" VALUES(2,'H3',95.0,4.67733393573750646501e+01,2.40096308816286227731e+03,2.21115172482508342004e+03,2.64720583884222651258e+03,2.43013010259680822854e+03,9.82600553506664309288e-01);
INSERT INTO "picks" VALUES(2,'H3',100.0,4.67280221182552466538e+01,2.3997845578858627959e+03,2.21579809183145744091e+03,2.63627046774996642852e+03,2.43129136889460141903e+03,9.80740208035138838482e-01);
INSERT INTO "picks" VALUES(2,'H3',105.0,4.66802394744385438238e+01,2.39648583241908818305e+03,2.20791632175590802939e+03,2.64075730267738299512e+03,2.43155095540285537945e+03,9.79896469342277587344e-01);
INSERT INTO "picks" VALUES(2,'H3',110.0,46.6484011770046,2.39293473932422148201e+03,2207.38076944277,2.63224030191993915652e+03,2431.12285466329,9.80281413996051065318e-01);
INSERT INTO "picks" VALUES(2,'H3',115.0,4.66370295575911271174e+01,2.39235591751131187261e+03,2.20008057009624417334e+03,2.64302625119961157908e+03,2.43053337229200405993e+03,0.981388237489458);
INSERT INTO "picks" VALUES(2,'H3',120.0,4.66362708402905070661e+01,2.39427981531311661451e+03,2.18615457244452409215e+03,2.67274149942482335982e+03,2.43020794214328952876e+03,0.982662708669327);
INSERT INTO "picks" VALUES(2,'H3',125.0,4.66347257131606340863e+01,2.39476253688291672002e+03,2.17633515035596747117e+03,2.6920327253502073291e+03,2.43032955265609461998e+03,9.83743301199087594177e-01);
INSERT INTO "picks" VALUES(2,'H3',130.0,4.66296870557335338966e+01,2.39445452929801604123e+03,2.08036796135650547522e+03,2.90664402069809148076e+03,2.43097394600270808951e+03,9.84560465460389888647e-01);
INSERT INTO "picks" VALUES(2,'H3',135.0,4.66179761826174541292e+01,2.40837925833249664716e+03,1.89399036830714680946e+03,3.85857273104179648729e+03,2.43226818371969466178e+03,9.85554702348629629859e-01);
INSERT INTO "picks" VALUES(3,'H1',40.0,1.63435479932210228071e+01,2.45032671114400864092e+03,2.15012007656460582441e+03,2.91019273538343577461e+03,2.39834949408885358935e+03,9.89507674309539675405e-01);
INSERT INTO "picks" VALUES(3,'H1',45.0,1.63493997498020853247e+01,2.4460288729279004655e+03,2.27322337234157839701e+03,2.65928649589050883155e+03,2.3993409308196946767e+03,9.8928961905492851514e-01);
INSERT INTO "picks" VALUES(3,'H1',50.0,1.63395553446963042181e+01,2.44443988716810144969e+03,2.32582694348609948071e+03,2.57991505376702070866e+03,2.40270776488735691598e+03,9.89070524740650602879e-01);
INSERT INTO "picks" VALUES(3,'H1',55.0,1.63269751546202712688e+01,2.44348742205739154079e+03,2.33484424689756951925e+03,2.56595960016140134038e+03,2.4077285614115667158e+03,9.88894525832997528524e-01);
INSERT INTO "picks" VALUES(3,'H1',60.0,1.63206100961110642799e+01,2.44359176860593197496e+03,2.34237977295316659358e+03,2.55659008699653031719e+03,2.41370978887200635662e+03,9.8881303678698839743e-01);
INSERT INTO "picks" VALUES(3,'H1',65.0,1.63223125993910507243e+01,2.44457230655567309433e+03,2.34593382016307805317e+03,2554.33807982268,2.41949796921807910627e+03,9.888144633526712024e-01);
INSERT INTO "picks" VALUES(3,'H1',70.0,1.63275601216130752391e+01,2.44590490241808447536e+03,2348.26316021903,2.55441291672807528818e+03,2.42361326748273859274e+03,9.88771803910162505601e-01);
INSERT INTO "picks" VALUES(3,'H1',75.0,1.63323018946678892864e+01,2.44748114703457804344e+03,2.35060212527928206333e+03,2.5550317980946538228e+03,2.42555689718425492181e+03,9.88467135430354471026e-01);
INSERT INTO "picks" VALUES(3,'H1',80.0,1.63359869693270525208e+01,2.4486187564119104537e+03,2.34913856275719035702e+03,2.55942333504408088638e+03,2.42599123114742542379e+03,9.87812129465667099204e-01);
INSERT INTO "picks" VALUES(3,'H1',85.0,1.63411727568674045585e+01,2448.93615357165,2.35189290728657260853e+03,2.55668533006296911486e+03,2.42563169464976635929e+03,9.87058159558634407027e-01);
INSERT INTO "picks" VALUES(3,'H1',90.0,1.63468056008647835142e+01,2.4487464183934480389e+03,2.3507781558495858007e+03,2.55765401599284405162e+03,2.42489121960025249798e+03,9.86655232194786457888e-01);
INSERT INTO "picks" VALUES(3,'H1',95.0,1.6352435639108534815e+01,2.44887169962842472163e+03,2.34990004969181654815e+03,2.55904361431265624563e+03,2.42402607139621841273e+03,9.86822635984749174653e-01);
INSERT INTO "picks" VALUES(3,'H1',100.0,1.63545844670858215859e+01,2.44929760611165693259e+03,2.35268001589344476079e+03,2.55651050408681521737e+03,2.42339703844000632681e+03,9.8737431872583192316e-01);
INSERT INTO "picks" VALUES(3,'H1',105.0,1.63527047947179795528e+01,2.44939297246333762816e+03,2.35037363778300550628e+03,2.55962707995960863619e+03,2.42340433632462827527e+03,9.8793853936706610419e-01);
INSERT INTO "picks" VALUES(3,'H1',110.0,1.63487506604614765137e+01,2.44889130914808310986e+03,2.35089061532358937264e+03,2.55784723091022351583e+03,2.42428298097799643068e+03,9.88161142643800505247e-01);
INSERT INTO "picks" VALUES(3,'H1',115.0,1.63424136240785031759e+01,2.44783468901944024757e+03,2.34659296158251345324e+03,2.56086089024234934193e+03,2.42600848205593501915e+03,9.87954023989938590055e-01);
INSERT INTO "picks" VALUES(3,'H1',120.0,16.3330432184571,2.44609907473794964969e+03,2.33774840215622498355e+03,2.56818438395409202705e+03,2.42828982331561110175e+03,9.87562651545489278426e-01);
INSERT INTO "picks" VALUES(3,'H1',125.0,1.63240128305273017876e+01,2.44369363638024105975e+03,2.33053403178472763102e+03,2.57200356540092616342e+03,2.43075547204145777876e+03,9.87219866190567896246e-01);
INSERT INTO "picks" VALUES(3,'H1',130.0,1.63200676222870306726e+01,2.44062456275222211836e+03,2.28335231006812091432e+03,2.63038578901625896833e+03,2.43305743708269528718e+03,9.87077771624229605151e-01);
INSERT INTO "picks" VALUES(3,'H1',135.0,1.63300947570834829036e+01,2.43481269079721778327e+03,2179.73390423022,2.79519980820231785404e+03,2.43490297786633709629e+03,9.87317385291242466394e-01);
INSERT INTO "picks" VALUES(3,'H2',40.0,3.13221563564564320358e+01,2.4034790880602704419e+03,1.95481583093466565513e+03,3.41342056837737118247e+03,2.39834949408885358935e+03,9.80797301142727118161e-01);
INSERT INTO "picks" VALUES(3,'H2',45.0,3.13021771958137478013e+01,2.40163344785103845431e+03,2.14423106891643737979e+03,2.7744878472129389593e+03,2.39934093081969513142e+03,9.74573287762232620679e-01);
INSERT INTO "picks" VALUES(3,'H2',50.0,3.12920905878966095761e+01,2.40606183297414281691e+03,2.23398495566292194769e+03,2.62163803955985531498e+03,2.40270776488735691598e+03,9.69907111519795805953e-01);
INSERT INTO "picks" VALUES(3,'H2',55.0,3.13874509032150399438e+01,2.40461741354374044024e+03,2.24785364688288063919e+03,2.59652226773661595868e+03,2.4077285614115667158e+03,9.66793010071071101663e-01);
INSERT INTO "picks" VALUES(3,'H2',60.0,3.15627033146426292384e+01,2.40593886618711349004e+03,2.26016001775745235141e+03,2.58150387335148661814e+03,2.41370978887200635662e+03,9.67314480082648087133e-01);
INSERT INTO "picks" VALUES(3,'H2',65.0,3.17219148973349653877e+01,2.40369644034423436099e+03,2.26176461763886027262e+03,2.57373725307705490195e+03,2.41949796921807910627e+03,9.71734316539179854288e-01);
INSERT INTO "picks" VALUES(3,'H2',70.0,3.17972147634628790049e+01,2.3991679610621749817e+03,2.25956108584606226948e+03,2.56591143996858909309e+03,2.42361326748273859274e+03,9.77984272950286559478e-01);
INSERT INTO "picks" VALUES(3,'H2',75.0,3.18025944681934795714e+01,2.39681735611909880394e+03,2.25906726196745148618e+03,2.56091213381314173605e+03,2.42555689718425537652e+03,9.83049878080179295736e-01);
INSERT INTO "picks" VALUES(3,'H2',80.0,3.17963827959437601573e+01,2.39533258414672127391e+03,2.25375697259562093681e+03,2.56498487820172431394e+03,2.42599123114742542379e+03,9.84876357619594133829e-01);
INSERT INTO "picks" VALUES(3,'H2',85.0,3.18125487539643323495e+01,2.39804385697643147076e+03,2.26008500357497041474e+03,2.56243442551243333577e+03,2.42563169464976635929e+03,9.82178704242948397151e-01);
INSERT INTO "picks" VALUES(3,'H2',90.0,3.1810497431582241746e+01,2.40059046927139797854e+03,2.26072492331933881356e+03,2.5676909415338668623e+03,2.42489121960025295269e+03,9.75647039688769202037e-01);
INSERT INTO "picks" VALUES(3,'H2',95.0,3.17263162977401904632e+01,2.40362320660162504274e+03,2.26193433355681463572e+03,2.57330935385977636539e+03,2.42402607139621841273e+03,9.67813684663076378988e-01);
INSERT INTO "picks" VALUES(3,'H2',100.0,3.15614415924063145273e+01,2.40817451167313220129e+03,2.27028939384270779565e+03,2.57230327070600378646e+03,2.42339703844000678152e+03,9.64011935304254774514e-01);
INSERT INTO "picks" VALUES(3,'H2',105.0,3.14002853699451449647e+01,2.41369281399522333229e+03,2.27149865302136822723e+03,2.58394374443020615221e+03,2.42340433632462827527e+03,9.67215548083792509004e-01);
INSERT INTO "picks" VALUES(3,'H2',110.0,3.13192228766534306325e+01,2.4166179605067472948e+03,2.275831252137124011e+03,2.5847806838524252271e+03,2.42428298097799643068e+03,0.974644219480445);
INSERT INTO "picks" VALUES(3,'H2',115.0,3.13201853382850252676e+01,2.42148581247411311774e+03,2.27468929912705925748e+03,2.5982836770306175821e+03,2.42600848205593501915e+03,9.81691997074936817391e-01);
INSERT INTO "picks" VALUES(3,'H2',120.0,31.3368652362977,2.42790879050009834817e+03,2.26822525988106735899e+03,2.62382271734960568218e+03,2.42828982331561110175e+03,9.86412939367009244939e-01);
INSERT INTO "picks" VALUES(3,'H2',125.0,3.13319499259280682674e+01,2.4295125182425772437e+03,2.2616070393151326244e+03,2.63799398809839613015e+03,2.43075547204145777876e+03,9.88372900416860100669e-01);
INSERT INTO "picks" VALUES(3,'H2',130.0,3.13143995878166556687e+01,2.42765026250821574658e+03,2.18637320064232380909e+03,2.76556218651466906516e+03,2.43305743708269574189e+03,9.88545433923268879183e-01);
INSERT INTO "picks" VALUES(3,'H2',135.0,3.12938911563556203536e+01,2.42126829144548173637e+03,2.02607120534392743131e+03,3.18369197965724924875e+03,2.43490297786633709629e+03,9.88766339513490799539e-01);
INSERT INTO "picks" VALUES(3,'H3',40.0,4.66546989520720742925e+01,2.34954163481235582359e+03,1.79390052966728512731e+03,4.34963430627425805133e+03,2.39834949408885358935e+03,9.73443708622566572508e-01);
INSERT INTO "picks" VALUES(3,'H3',45.0,4.66393383016200147039e+01,2345.63628880888,2.01925692266593932808e+03,2.89995225051699935655e+03,2.3993409308196946767e+03,9.64802969327513193498e-01);
INSERT INTO "picks" VALUES(3,'H3',50.0,4.66618378882677617989e+01,2.36584698211832665038e+03,2143.11537219099,2.67267251098203087174e+03,2.40270776488735691598e+03,9.57743894730133327186e-01);
INSERT INTO "picks" VALUES(3,'H3',55.0,4.67593684502270079406e+01,2.38877763070066066568e+03,2.18033184384118931126e+03,2.66804674301540489973e+03,2.4077285614115667158e+03,9.53688864469762309639e-01);
INSERT INTO "picks" VALUES(3,'H3',60.0,4.69018685112498943121e+01,2.40480424283843194637e+03,2.20812535034640177399e+03,2.6626612641064339186e+03,2.41370978887200590169e+03,9.54203542336939936063e-01);
INSERT INTO "picks" VALUES(3,'H3',65.0,4.70312943252521833406e+01,2.40935222558504847246e+03,2.21660099028804779674e+03,2.6603560533952595507e+03,2.41949796921807910627e+03,9.59647265440728203245e-01);
INSERT INTO "picks" VALUES(3,'H3',70.0,4.71069823698287066821e+01,2.40682766813038415414e+03,2.21695024679023708824e+03,2.65302173714294667653e+03,2.42361326748273859274e+03,9.67931466240972815384e-01);
INSERT INTO "picks" VALUES(3,'H3',75.0,47.1371333648641,2.4020491240107762678e+03,2.2151855074405411869e+03,2.6432951050391111493e+03,2.42555689718425537652e+03,9.75291400172407785262e-01);
INSERT INTO "picks" VALUES(3,'H3',80.0,4.71446220381762586253e+01,2.39790640926059813874e+03,2.20623853447400870213e+03,2647.42911068556,2.42599123114742496907e+03,9.78179854749280708325e-01);
INSERT INTO "picks" VALUES(3,'H3',85.0,4.71415595749004125982e+01,2.39911582577340732323e+03,2.21285370043752254777e+03,2.63944724921717215689e+03,2.42563169464976635929e+03,9.75398233330271646757e-01);
INSERT INTO "picks" VALUES(3,'H3',90.0,4.71104586225941375249e+01,2401.24893709255,2.21253317973443608943e+03,2.64564342990598561295e+03,2.42489121960025295269e+03,0.968317571440116);
INSERT INTO "picks" VALUES(3,'H3',95.0,4.70246108481439861748e+01,2.39583091932256729713e+03,2.20630538792415836725e+03,2.64176536989930900748e+03,2.42402607139621886745e+03,9.60389392824737675447e-01);
INSERT INTO "picks" VALUES(3,'H3',100.0,4.68905510902968600825e+01,2.38568832621745150401e+03,2.2040795418087286634e+03,2.61862040788234617136e+03,2.42339703844000678152e+03,9.56136153242709396771e-01);
INSERT INTO "picks" VALUES(3,'H3',105.0,4.67598774021380449985e+01,2.37830480702438853773e+03,2.19330027760737448268e+03,2.61713550981565094854e+03,2.42340433632462827527e+03,9.57994923976947521104e-01);
INSERT INTO "picks" VALUES(3,'H3',110.0,4.66707866911487556649e+01,2.37619923477661495786e+03,2.1940329602332558352e+03,2.61033529934871467038e+03,2.42428298097799643068e+03,9.64644643813184266001e-01);
INSERT INTO "picks" VALUES(3,'H3',115.0,4.66329725934480308078e+01,2.38179376832472689787e+03,2.19179458838529353666e+03,2.62891701247058153976e+03,2.42600848205593501915e+03,9.72669750774650676561e-01);
INSERT INTO "picks" VALUES(3,'H3',120.0,4.66333202219782876323e+01,2.39338214998624107467e+03,2.18547623969536607547e+03,2.6714864915472162465e+03,2.42828982331561110175e+03,9.79561937331106413751e-01);
INSERT INTO "picks" VALUES(3,'H3',125.0,4.66441907160978743709e+01,2.40250877667032909819e+03,2.18216952660653714692e+03,2.70300387602506225455e+03,2.43075547204145823347e+03,0.984096484069939);
INSERT INTO "picks" VALUES(3,'H3',130.0,4.66563896533297821616e+01,2.40328340098096123259e+03,2.08607086094659734945e+03,2.92268857594133169182e+03,2.43305743708269574189e+03,9.86439232023719636544e-01);
INSERT INTO "picks" VALUES(3,'H3',135.0,46.6622884079914,2.40313073369354606259e+03,1.89107387176905103846e+03,3.84007017983767673287e+03,2.43490297786633709629e+03,9.88036064365529709263e-01);
INSERT INTO "picks" VALUES(4,'H1',40.0,1.63253443283752410764e+01,2.45362314817679634873e+03,2.15263367562035182341e+03,2.9150172473753486883e+03,2.38649620011420893206e+03,9.9051971960787343896e-01);
INSERT INTO "picks" VALUES(4,'H1',45.0,1.63362205037013232811e+01,2448.98192414466,2275.74315594035,2.66285299326365793612e+03,2.39047902007684479031e+03,9.90180546427986807422e-01);
INSERT INTO "picks" VALUES(4,'H1',50.0,1.63369331905887058553e+01,2.44684179620909708326e+03,2.32795545884882767485e+03,2.58266194197937102227e+03,2.39779460610148908018e+03,9.89943923657448321407e-01);
INSERT INTO "picks" VALUES(4,'H1',55.0,1.63340309294762491281e+01,2.44599867471291372556e+03,2.33705935845169233294e+03,2.56883597546574492308e+03,2.40611293976371143788e+03,0.989721982508658);
INSERT INTO "picks" VALUES(4,'H1',60.0,1.63333563275948883135e+01,2.44601521906275866055e+03,2.34451718263469183504e+03,2.55935687038006653894e+03,2.41228977505079319608e+03,9.89455745940065467536e-01);
INSERT INTO "picks" VALUES(4,'H1',65.0,1.63369040601659420985e+01,2.44705490238575976038e+03,2.34813008669283408377e+03,2.55716658373822883741e+03,2.41371524455159033092e+03,9.8913736120262762963e-01);
INSERT INTO "picks" VALUES(4,'H1',70.0,1.63454562843158086589e+01,2.44931003666700189565e+03,2.35129258604026699676e+03,2.55827805837380401507e+03,2.41083681698650343608e+03,0.988809109327849);
INSERT INTO "picks" VALUES(4,'H1',75.0,1.63538916284984523485e+01,2.45199125338273961468e+03,2.35461344501401572413e+03,2.56013675492673701238e+03,2.40721291754234925966e+03,9.88621939121142490058e-01);
INSERT INTO "picks" VALUES(4,'H1',80.0,1.63590047894211458871e+01,2.45363276032443900485e+03,2.35358911541366524035e+03,2565.11985532428,2.40608713347968068783e+03,9.88684462987452605808e-01);
INSERT INTO "picks" VALUES(4,'H1',85.0,1.63613368180689917603e+01,2.45335038601248879791e+03,2.35582515614648355041e+03,2.56167906577611438471e+03,2.40887243039141139898e+03,9.88849973650879454645e-01);
INSERT INTO "picks" VALUES(4,'H1',90.0,1.63628464762447975999e+01,2.45160741822399540971e+03,2.35331139828005416348e+03,2.56090627545226925585e+03,2.41584221161210280118e+03,0.988771881719771);
INSERT INTO "picks" VALUES(4,'H1',95.0,1.6364538757279476044e+01,2.44957795936325237553e+03,2.35049790938628393632e+03,2.55987827156629418824e+03,2.42572609592636399605e+03,9.88266124906741483258e-01);
INSERT INTO "picks" VALUES(4,'H1',100.0,1.63622705122827092338e+01,2.44775376559922779062e+03,2.35126371120189469362e+03,2.55481850018675140734e+03,2.43426562321756955495e+03,9.87593154914136239774e-01);
INSERT INTO "picks" VALUES(4,'H1',105.0,1.63567410305792435565e+01,2.44689158952097250221e+03,2.34810633301467350979e+03,2.55684685708058168519e+03,2.43714417560068113749e+03,9.87191032009902103006e-01);
INSERT INTO "picks" VALUES(4,'H1',110.0,1.63514768098401219731e+01,2.44648454736084249808e+03,2.34869991075527877904e+03,2.55517144804089821265e+03,2.43570372764768671922e+03,9.8733485651979124853e-01);
INSERT INTO "picks" VALUES(4,'H1',115.0,1.63451807764983207964e+01,2.44585110655120661253e+03,2344.79753194837,2.55864834607855755159e+03,2.43370599842751153128e+03,9.87932521207329661372e-01);
INSERT INTO "picks" VALUES(4,'H1',120.0,1.63416742020860326078e+01,2444.89936818321,2.33664136927701656526e+03,2566.86375921431,2.43276003856006491337e+03,9.88653992649593416075e-01);
INSERT INTO "picks" VALUES(4,'H1',125.0,1.63471258735519313636e+01,2444.14403015884,2.33084551546881266399e+03,2.57262608830010458408e+03,2.43287449489221717152e+03,9.89179016461171678464e-01);
INSERT INTO "picks" VALUES(4,'H1',130.0,16.3617704407944,2.44451961050453883206e+03,2.28639049426637075163e+03,2.63550705552044655624e+03,2.43368855426389063718e+03,9.89454932692193200871e-01);
INSERT INTO "picks" VALUES(4,'H1',135.0,1.63796508368500752799e+01,2.4440784793832772265e+03,2.1860311622301528587e+03,2.80995332426543473047e+03,2.4348021457501968143e+03,9.89677439703059103059e-01);
INSERT INTO "picks" VALUES(4,'H2',40.0,3.13234946623864232142e+01,2.36581003585672897311e+03,1.93408277175118382719e+03,3.30957012804301439236e+03,2.38649620011420893206e+03,9.33071383973654744359e-01);
INSERT INTO "picks" VALUES(4,'H2',45.0,3.12647099441405096342e+01,2.35214664034577708657e+03,2.10849055072344799557e+03,2.6995965976374686761e+03,2.39047902007684479031e+03,8.96839098354949237901e-01);
INSERT INTO "picks" VALUES(4,'H2',50.0,3.12550998868231637577e+01,2.36994574031979391283e+03,2.20471580497046579704e+03,2.57554194244133304882e+03,2.3977946061014895349e+03,8.64880837384058076544e-01);
INSERT INTO "picks" VALUES(4,'H2',55.0,3.14952347536268746348e+01,2.36985474305165143955e+03,2.2186248796226341255e+03,2.55406940347161662426e+03,2.40611293976371189281e+03,8.41538242714885198481e-01);
INSERT INTO "picks" VALUES(4,'H2',60.0,3.1912583743932835035e+01,2.3734827983731242966e+03,2.2317117337182362461e+03,2.54371392694020551062e+03,2.41228977505079319608e+03,8.4300710007219437081e-01);
INSERT INTO "picks" VALUES(4,'H2',65.0,3.22767092151555274877e+01,2.36713607833723062865e+03,2.22910819922048676752e+03,2.53208429743148053609e+03,2.41371524455159033092e+03,8.73321612654511580942e-01);
INSERT INTO "picks" VALUES(4,'H2',70.0,3.24558380083327833185e+01,2.35869773401120937702e+03,2.22323737435548082438e+03,2.52009074214795600701e+03,2.41083681698650343608e+03,9.18760502909418796946e-01);
INSERT INTO "picks" VALUES(4,'H2',75.0,3.24892335735903259319e+01,2.35493036733680946776e+03,2.22141613189229337869e+03,2.51358974399428916515e+03,2.40721291754234925966e+03,9.55428746413131135817e-01);
INSERT INTO "picks" VALUES(4,'H2',80.0,3.24798577857323138577e+01,2.35272730879584742076e+03,2.21561347615595241231e+03,2.51658660777108752885e+03,2.40608713347968068783e+03,9.66798773635480501731e-01);
INSERT INTO "picks" VALUES(4,'H2',85.0,3.24921198965513937642e+01,2.35747034823042167766e+03,2.22356456613918498986e+03,2.51665245426983301521e+03,2.40887243039141139898e+03,9.49302823369385095908e-01);
INSERT INTO "picks" VALUES(4,'H2',90.0,3.24654413566852397812e+01,2.36336836284277796945e+03,2.22716904506251967173e+03,2.52575941435197955792e+03,2.41584221161210280118e+03,9.12483069665529722414e-01);
INSERT INTO "picks" VALUES(4,'H2',95.0,3.22807366587650435008e+01,2.37042101077281404278e+03,2.23212716636267668947e+03,2535.72229717571,2.42572609592636399605e+03,8.71496827939759466374e-01);
INSERT INTO "picks" VALUES(4,'H2',100.0,3.18925705293219756701e+01,2.38046109024462793969e+03,2.24571188012243192128e+03,2.54049467295402700973e+03,2434.26562321757,8.52622699595188215937e-01);
INSERT INTO "picks" VALUES(4,'H2',105.0,3.15064941777460099108e+01,2392.06511364142,2.2528715510193574119e+03,2558.29814309939,2.43714417560068068277e+03,8.71557693591808235744e-01);
INSERT INTO "picks" VALUES(4,'H2',110.0,3.13148335596652671597e+01,2396.39546530649,2.25870730502745300323e+03,2.56038048164617794096e+03,2.43570372764768671922e+03,9.125090398250068624e-01);
INSERT INTO "picks" VALUES(4,'H2',115.0,3.12933453778241812406e+01,2.40568340449904417258e+03,2.2614870529295917549e+03,2.57891643059073385297e+03,2.43370599842751153128e+03,9.48740334808939600463e-01);
INSERT INTO "picks" VALUES(4,'H2',120.0,3.131765189468309174e+01,2.41597424724064512697e+03,2.25842026538992195119e+03,2.60887646201969027959e+03,2.43276003856006445866e+03,9.7232309858292764737e-01);
INSERT INTO "picks" VALUES(4,'H2',125.0,3.13262133913347149425e+01,2.41948175367999419914e+03,2.25340829172479334375e+03,2.62531451172925835635e+03,2.43287449489221717152e+03,9.84184584696503272915e-01);
INSERT INTO "picks" VALUES(4,'H2',130.0,3.13312627051828265214e+01,2.41985103274761604555e+03,2.18049632643957193062e+03,2.75441095576721636469e+03,2.43368855426389063718e+03,9.87027873245054476747e-01);
INSERT INTO "picks" VALUES(4,'H2',135.0,3.13426209337914407626e+01,2.4185591509756159212e+03,2.02402411791548502155e+03,3.17931546955198746215e+03,2.4348021457501968143e+03,9.88188844397833388022e-01);
INSERT INTO "picks" VALUES(4,'H3',40.0,4.66632789494587925122e+01,2.24337737606217797292e+03,1.74475773318911092247e+03,3.77409180392440930513e+03,2.38649620011420893206e+03,9.12045772454145753371e-01);
INSERT INTO "picks" VALUES(4,'H3',45.0,4.66428128710855531818e+01,2.24955549740510923591e+03,1.95635128399102654842e+03,2.72572658818681338738e+03,2.39047902007684479031e+03,8.65290414242781746878e-01);
INSERT INTO "picks" VALUES(4,'H3',50.0,4.67153802282782066885e+01,2.31238530437425606573e+03,2.10254272492464497194e+03,2.59741020983996804714e+03,2.3977946061014895349e+03,8.27103513906046305947e-01);
INSERT INTO "picks" VALUES(4,'H3',55.0,4.69573719016651338611e+01,2.37452963564332185332e+03,2.16869375034969152698e+03,2.64967000974350139577e+03,2.40611293976371143788e+03,8.02823401901844091455e-01);
INSERT INTO "picks" VALUES(4,'H3',60.0,47.3051265079649,2.4110132959744187246e+03,2.21163366699409652928e+03,2.67337311784527764755e+03,2.41228977505079319608e+03,8.0252972487273721569e-01);
INSERT INTO "picks" VALUES(4,'H3',65.0,4.76127544629192485121e+01,2.41082984535245759623e+03,2.21587929007214552257e+03,2.6655908431560105783e+03,2.41371524455159033092e+03,8.30173827501122563177e-01);
INSERT INTO "picks" VALUES(4,'H3',70.0,4.77910174631876571993e+01,2.39409755283394133575e+03,2.20475706496339535081e+03,2.63982214808669277779e+03,2.41083681698650389079e+03,8.76925775495254744562e-01);
INSERT INTO "picks" VALUES(4,'H3',75.0,4.7864469946835868086e+01,2378.63811778676,2.19440774912395863797e+03,2.61621479211024370666e+03,2.40721291754234925966e+03,9.22198901457190189923e-01);
INSERT INTO "picks" VALUES(4,'H3',80.0,4.78791483373125714706e+01,2.37289503741683802215e+03,2.1842462034218528969e+03,2.6181152746658622164e+03,2.40608713347968068783e+03,9.44303903421648271887e-01);
INSERT INTO "picks" VALUES(4,'H3',85.0,4.78642031892663482022e+01,2.38312381228461026699e+03,2.19795971721765045006e+03,2.62213075929805381749e+03,2.40887243039141139898e+03,0.905611616822458);
INSERT INTO "picks" VALUES(4,'H3',90.0,4.78088378496237140788e+01,2.41234631741976318143e+03,2.21905438182816715187e+03,2.66421790506868319428e+03,2.41584221161210280118e+03,7.68913300737036897736e-01);
INSERT INTO "picks" VALUES(4,'H3',95.0,4.76955341385567876955e+01,2.4604112114671206654e+03,2.25462783546152422797e+03,2.73231598351109687423e+03,2.42572609592636399605e+03,5.44757793700684889159e-01);
INSERT INTO "picks" VALUES(4,'H3',100.0,4.75618320179615707834e+01,2535.15557813529,2.31908285677672074609e+03,2.82247736623392393093e+03,2434.26562321757,2.96030641080149925503e-01);
INSERT INTO "picks" VALUES(4,'H3',105.0,4.74056962110878217248e+01,NULL,NULL,NULL,2.43714417560068113749e+03,1.04779503254190720085e-01);
INSERT INTO "picks" VALUES(4,'H3',110.0,4.71533170405141248675e+01,NULL,NULL,NULL,2.43570372764768717393e+03,1.81707230229384286701e-02);
INSERT INTO "picks" VALUES(4,'H3',115.0,4.67439037309919100957e+01,NULL,NULL,NULL,2.43370599842751153128e+03,2.62973522672892189369e-03);
INSERT INTO "picks" VALUES(4,'H3',120.0,4.63570853061041887599e+01,NULL,NULL,NULL,2.43276003856006445866e+03,5.30362184481261451224e-03);
INSERT INTO "picks" VALUES(4,'H3',125.0,4.61781956436961849021e+01,NULL,NULL,NULL,2.4328744948922167168e+03,1.01721009550713170632e-02);
INSERT INTO "picks" VALUES(4,'H3',130.0,4.62729124903958819467e+01,NULL,NULL,NULL,2.43368855426389063718e+03,1.20199843456914555461e-02);
INSERT INTO "picks" VALUES(4,'H3',135.0,4.64366811288303225077e+01,NULL,NULL,NULL,2.4348021457501968143e+03,1.20636537470791178894e-02);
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
INSERT INTO "surveys" VALUES(1,1,'seismic','2025-01-15 00:00:00.000000','ok','2025-01-15.sgy','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','f91d4cbecc5a852c3397f4f32ae565f96204e82bddb77bb435507c02a265093d','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-22 03:52:03.453992','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0}','[[50.0, 125.0]]','surveys/1/f91d4cbecc5a852c3397f4f3.npz');
INSERT INTO "surveys" VALUES(2,1,'seismic','2025-02-15 00:00:00.000000','ok','2025-02-15.sgy','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','7a6a1ae18817929c7e54ba377c0d185b75dae933693ff4a5512e770ba07dbd75','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-22 03:52:14.998556','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 23.556980613123496, "correlation": 0.9722534332196462, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.031284771523774735, "receiver_statics_ms": 0.004702928250712445, "measured_pct": 100.0}',NULL,'surveys/1/7a6a1ae18817929c7e54ba37.npz');
INSERT INTO "surveys" VALUES(3,1,'seismic','2025-03-15 00:00:00.000000','ok','2025-03-15.sgy','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','7ff1128a73e318d917dd58c4bdab485e9005171e77a510976a3b4d36e97250dc','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-22 03:52:15.253257','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 54.56390862581861, "correlation": 0.8511389937736659, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.031090712895186414, "receiver_statics_ms": 0.0047820452756626546, "measured_pct": 100.0}',NULL,'surveys/1/7ff1128a73e318d917dd58c4.npz');
INSERT INTO "surveys" VALUES(4,1,'seismic','2025-04-15 00:00:00.000000','ok','2025-04-15.sgy','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','c02e96285f8c253761f8843a6fe1fab214d87546f9dc53d7abee54447a1c7508','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016}, {"name": "H2", "time_s": 0.031}, {"name": "H3", "time_s": 0.047}], "period_s": 0.002257336343115124, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05}}','1.0.0','2026-12-22 03:52:15.372920','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 106.78918276404985, "correlation": 0.4298035222293179, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.033079946293248716, "receiver_statics_ms": 0.00488697121884889, "measured_pct": 89.58333333333334}',NULL,'surveys/1/c02e96285f8c253761f8843a.npz');
INSERT INTO "surveys" VALUES(5,1,'electrical','2025-01-20 00:00:00.000000','excluded','electrical_2025-01-20.csv','Excluded by engineer: a cable was cut','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','94dd7981d51e37a1f597687b1e3a80a28030f7a221afbb6ae9bb666e0265eb66','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.0.0','2026-12-22 03:52:21.757711',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(6,1,'electrical','2025-04-20 00:00:00.000000','ok','electrical_2025-04-20.csv','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','64f7c55af52a074429a32460ceb186a728ee25e3f19bbb22a49f17a0fc3b031b','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.0.0','2026-12-22 03:52:17.395911',NULL,NULL,NULL);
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
INSERT INTO "tied_distances" VALUES(1,0,40.0,'H1',1.99396820212687408968e+01,2.70013456470725943248e-01,1.99416057827766941557e+01,'{"average_velocity": 19.966, "velocity_on_time": 19.833, "depth_on_time": 19.833, "time_on_depth": 19.581, "stacking_velocity": 20.014, "effective_depth": 20.018, "blend": 19.891}');
INSERT INTO "tied_distances" VALUES(1,0,45.0,'H1',2.00837161575878297981e+01,1.8546115507544347345e-01,1.9950222039929695228e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.015, "depth_on_time": 20.015, "time_on_depth": 20.071, "stacking_velocity": 20.016, "effective_depth": 20.037, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,50.0,'H1',2.01874902952404831077e+01,1.19623828365088571978e-01,1.99544859287277382975e+01,'{"average_velocity": 19.998, "velocity_on_time": 20.13, "depth_on_time": 20.13, "time_on_depth": 20.381, "stacking_velocity": 20.02, "effective_depth": 20.056, "blend": 20.102}');
INSERT INTO "tied_distances" VALUES(1,0,55.0,'H1',2.01544684384276493469e+01,1.57038010504278652268e-01,1.99457111410474219326e+01,'{"average_velocity": 19.995, "velocity_on_time": 20.109, "depth_on_time": 20.109, "time_on_depth": 20.325, "stacking_velocity": 20.014, "effective_depth": 20.044, "blend": 20.084}');
INSERT INTO "tied_distances" VALUES(1,0,60.0,'H1',2.00664947912844766615e+01,1.70444645763804442095e-01,19.9311299464465,'{"average_velocity": 19.987, "velocity_on_time": 20.033, "depth_on_time": 20.033, "time_on_depth": 20.119, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.026}');
INSERT INTO "tied_distances" VALUES(1,0,65.0,'H1',2.00133763475720911624e+01,1.39651083077065335524e-01,1.99196113213175394207e+01,'{"average_velocity": 19.984, "velocity_on_time": 19.996, "depth_on_time": 19.996, "time_on_depth": 20.019, "stacking_velocity": 19.999, "effective_depth": 20.01, "blend": 19.999}');
INSERT INTO "tied_distances" VALUES(1,0,70.0,'H1',2.00023185425519862685e+01,8.83725408523269168048e-02,1.99120378437420697537e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.023, "depth_on_time": 20.023, "time_on_depth": 20.093, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,75.0,'H1',1.99736626973673239149e+01,1.66952947695789055693e-01,1.99014469581118902397e+01,'{"average_velocity": 19.99, "velocity_on_time": 20.057, "depth_on_time": 20.057, "time_on_depth": 20.184, "stacking_velocity": 20.006, "effective_depth": 20.027, "blend": 20.045}');
INSERT INTO "tied_distances" VALUES(1,0,80.0,'H1',1.99010245018499887237e+01,1.56724057452317822036e-01,1.98833047443747652494e+01,'{"average_velocity": 19.988, "velocity_on_time": 20.039, "depth_on_time": 20.039, "time_on_depth": 20.135, "stacking_velocity": 20.006, "effective_depth": 20.024, "blend": 20.032}');
INSERT INTO "tied_distances" VALUES(1,0,85.0,'H1',1.97830092398451036217e+01,2.85670788639078715442e-02,1.98618778313690924619e+01,'{"average_velocity": 19.982, "velocity_on_time": 19.977, "depth_on_time": 19.977, "time_on_depth": 19.969, "stacking_velocity": 19.995, "effective_depth": 20.002, "blend": 19.984}');
INSERT INTO "tied_distances" VALUES(1,0,90.0,'H1',1.97925923953492421958e+01,0.15895835854641,1.98453806526961393785e+01,'{"average_velocity": 19.975, "velocity_on_time": 19.918, "depth_on_time": 19.918, "time_on_depth": 19.809, "stacking_velocity": 19.979, "effective_depth": 19.971, "blend": 19.936}');
INSERT INTO "tied_distances" VALUES(1,0,95.0,'H1',1.98133678603288885256e+01,1.92418907933950333877e-01,1.98380499418588343019e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.723, "stacking_velocity": 19.964, "effective_depth": 19.945, "blend": 19.907}');
INSERT INTO "tied_distances" VALUES(1,0,100.0,'H1',1.98484608787500391713e+01,1.73807415308808665965e-01,1.98389664890297332533e+01,'{"average_velocity": 19.971, "velocity_on_time": 19.882, "depth_on_time": 19.882, "time_on_depth": 19.712, "stacking_velocity": 19.955, "effective_depth": 19.93, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,105.0,'H1',1.98862272494011769197e+01,4.81689569259760863584e-02,1.98429912882624890357e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.724, "stacking_velocity": 19.947, "effective_depth": 19.919, "blend": 19.901}');
INSERT INTO "tied_distances" VALUES(1,0,110.0,'H1',1.99487031974911523946e+01,1.59438435531494310248e-01,1.98503943637246642595e+01,'{"average_velocity": 19.977, "velocity_on_time": 19.93, "depth_on_time": 19.93, "time_on_depth": 19.842, "stacking_velocity": 19.948, "effective_depth": 19.924, "blend": 19.931}');
INSERT INTO "tied_distances" VALUES(1,0,115.0,'H1',2.00129050216446309202e+01,1.77353098053437185921e-01,1.98556869762054688521e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.971, "depth_on_time": 19.971, "time_on_depth": 19.952, "stacking_velocity": 19.955, "effective_depth": 19.938, "blend": 19.963}');
INSERT INTO "tied_distances" VALUES(1,0,120.0,'H1',2.00388771703981873875e+01,1.52597496135387450388e-01,1.9853780087876231164e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.956, "depth_on_time": 19.956, "time_on_depth": 19.911, "stacking_velocity": 19.954, "effective_depth": 19.936, "blend": 19.952}');
INSERT INTO "tied_distances" VALUES(1,0,125.0,'H1',2.00319794858626920586e+01,6.41543529718264227135e-02,1.98473604767823488259e+01,'{"average_velocity": 19.973, "velocity_on_time": 19.9, "depth_on_time": 19.9, "time_on_depth": 19.76, "stacking_velocity": 19.947, "effective_depth": 19.92, "blend": 19.91}');
INSERT INTO "tied_distances" VALUES(1,0,130.0,'H1',1.99747467238245697274e+01,1.93867908644219627545e-01,1.98436783251026866992e+01,'{"average_velocity": 19.969, "velocity_on_time": 19.859, "depth_on_time": 19.859, "time_on_depth": 19.651, "stacking_velocity": 19.95, "effective_depth": 19.92, "blend": 19.883}');
INSERT INTO "tied_distances" VALUES(1,0,135.0,'H1',2.00356279219986355144e+01,2.05670981696862625875e-01,1.98566729336812883843e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.957, "depth_on_time": 19.957, "time_on_depth": 19.914, "stacking_velocity": 19.987, "effective_depth": 19.987, "blend": 19.966}');
INSERT INTO "tied_distances" VALUES(1,1,40.0,'H2',3.79570944362426700982e+01,1.60967821105687941551e-01,3.82727213462972670754e+01,'{"average_velocity": 37.963, "velocity_on_time": 37.965, "depth_on_time": 37.965, "time_on_depth": 37.996, "layers": 37.885, "layer_velocity": 38.028, "stacking_velocity": 37.964, "effective_depth": 37.97, "blend": 37.967}');
INSERT INTO "tied_distances" VALUES(1,1,45.0,'H2',3.79563773517442299971e+01,1.28636834964507340561e-01,3.82434111835303696125e+01,'{"average_velocity": 37.954, "velocity_on_time": 37.978, "depth_on_time": 37.978, "time_on_depth": 38.383, "layers": 37.99, "layer_velocity": 37.957, "stacking_velocity": 37.955, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,50.0,'H2',37.9522535212581,7.26158193632977372322e-02,3.82364004286933720786e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.966, "depth_on_time": 37.966, "time_on_depth": 38.038, "layers": 38.069, "layer_velocity": 37.927, "stacking_velocity": 37.963, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,55.0,'H2',3.79403113186526752542e+01,9.90987286142304274472e-02,3.82328906729600106464e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.645, "layers": 38.061, "layer_velocity": 37.94, "stacking_velocity": 37.972, "effective_depth": 37.969, "blend": 37.968}');
INSERT INTO "tied_distances" VALUES(1,1,60.0,'H2',3.79240249936801916415e+01,1.20631497792621361631e-01,3.82247465689618621809e+01,'{"average_velocity": 37.976, "velocity_on_time": 37.948, "depth_on_time": 37.948, "time_on_depth": 37.458, "layers": 38.013, "layer_velocity": 37.966, "stacking_velocity": 37.976, "effective_depth": 37.968, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,65.0,'H2',3.79059277960041924866e+01,1.02258750407454843123e-01,3.8212444672049045379e+01,'{"average_velocity": 37.978, "velocity_on_time": 37.944, "depth_on_time": 37.944, "time_on_depth": 37.358, "layers": 37.991, "layer_velocity": 37.98, "stacking_velocity": 37.978, "effective_depth": 37.967, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,70.0,'H2',3.79073740777457359732e+01,6.40830015194519264642e-02,3.81940371174861894578e+01,'{"average_velocity": 37.98, "velocity_on_time": 37.942, "depth_on_time": 37.942, "time_on_depth": 37.289, "layers": 38.011, "layer_velocity": 37.974, "stacking_velocity": 37.98, "effective_depth": 37.966, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,75.0,'H2',3.79784747707387495543e+01,1.13215721000513844241e-01,3.816443565502953561e+01,'{"average_velocity": 37.977, "velocity_on_time": 37.945, "depth_on_time": 37.945, "time_on_depth": 37.393, "layers": 38.031, "layer_velocity": 37.961, "stacking_velocity": 37.977, "effective_depth": 37.965, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,80.0,'H2',3.80505143200398876501e+01,1.02482370961488544747e-01,3.81269840740895347161e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.666, "layers": 38.014, "layer_velocity": 37.961, "stacking_velocity": 37.971, "effective_depth": 37.964, "blend": 37.966}');
INSERT INTO "tied_distances" VALUES(1,1,85.0,'H2',3.81280352026892828121e+01,1.88646660444566904857e-02,3.80923598995343724036e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.963, "depth_on_time": 37.963, "time_on_depth": 37.925, "layers": 37.967, "layer_velocity": 37.972, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,90.0,'H2',38.0753699902944,1.02836898400022122568e-01,3.80720211003082908973e+01,'{"average_velocity": 37.964, "velocity_on_time": 37.964, "depth_on_time": 37.964, "time_on_depth": 37.951, "layers": 37.924, "layer_velocity": 37.985, "stacking_velocity": 37.964, "effective_depth": 37.964, "blend": 37.963}');
INSERT INTO "tied_distances" VALUES(1,1,95.0,'H2',3.80282786976997897463e+01,1.20919433691103223038e-01,3.80656463878111424037e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.962, "depth_on_time": 37.962, "time_on_depth": 37.899, "layers": 37.899, "layer_velocity": 37.992, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,100.0,'H2',3.7988399389415157259e+01,1.08546349716460682754e-01,3.80616161573057212299e+01,'{"average_velocity": 37.959, "velocity_on_time": 37.971, "depth_on_time": 37.971, "time_on_depth": 38.183, "layers": 37.887, "layer_velocity": 37.982, "stacking_velocity": 37.959, "effective_depth": 37.962, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,105.0,'H2',3.79520108932647701758e+01,3.40432674886003566738e-02,3.80545251720363353342e+01,'{"average_velocity": 37.945, "velocity_on_time": 37.991, "depth_on_time": 37.991, "time_on_depth": 38.783, "layers": 37.875, "layer_velocity": 37.964, "stacking_velocity": 37.945, "effective_depth": 37.961, "blend": 37.962}');
INSERT INTO "tied_distances" VALUES(1,1,110.0,'H2',3.79429811127466223288e+01,1.35275263785444604947e-01,3.80509061446664915706e+01,'{"average_velocity": 37.936, "velocity_on_time": 38.003, "depth_on_time": 38.003, "time_on_depth": 39.172, "layers": 37.895, "layer_velocity": 37.94, "stacking_velocity": 37.936, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,115.0,'H2',3.79325947364368616372e+01,1.45610715719802219503e-01,3.80579208181866519566e+01,'{"average_velocity": 37.941, "velocity_on_time": 37.996, "depth_on_time": 37.996, "time_on_depth": 38.952, "layers": 37.927, "layer_velocity": 37.934, "stacking_velocity": 37.941, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,120.0,'H2',3.79171507655519661743e+01,1.0503641967478402619e-01,3.80724550458692050369e+01,'{"average_velocity": 37.956, "velocity_on_time": 37.975, "depth_on_time": 37.975, "time_on_depth": 38.298, "layers": 37.93, "layer_velocity": 37.954, "stacking_velocity": 37.956, "effective_depth": 37.96, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,125.0,'H2',3.79014307113795112513e+01,4.15526115482465346895e-02,3.80826401294146705822e+01,'{"average_velocity": 37.967, "velocity_on_time": 37.959, "depth_on_time": 37.959, "time_on_depth": 37.815, "layers": 37.902, "layer_velocity": 37.982, "stacking_velocity": 37.967, "effective_depth": 37.96, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,130.0,'H2',3.79154089422717461839e+01,1.21708539108884405965e-01,38.0849637561321,'{"average_velocity": 37.969, "velocity_on_time": 37.957, "depth_on_time": 37.957, "time_on_depth": 37.762, "layers": 37.88, "layer_velocity": 37.998, "stacking_velocity": 37.968, "effective_depth": 37.961, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,135.0,'H2',3.79318471417494151864e+01,1.36442485303942151464e-01,3.80837454553560874606e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.967, "depth_on_time": 37.967, "time_on_depth": 38.042, "layers": 37.949, "layer_velocity": 37.973, "stacking_velocity": 37.962, "effective_depth": 37.963, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,2,40.0,'H3',5.612021711663388146e+01,4.00182327017270245139e-01,5.69732263030029741903e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.823, "layers": 56.021, "layer_velocity": 55.984, "stacking_velocity": 56.024, "effective_depth": 56.046, "blend": 56.041}');
INSERT INTO "tied_distances" VALUES(1,2,45.0,'H3',5.60997634849074273705e+01,3.01404140258538344454e-01,5.69584718274389487655e+01,'{"average_velocity": 55.996, "velocity_on_time": 55.981, "depth_on_time": 55.981, "time_on_depth": 55.855, "layers": 55.977, "layer_velocity": 55.995, "stacking_velocity": 56.024, "effective_depth": 56.03, "blend": 55.995}');
INSERT INTO "tied_distances" VALUES(1,2,50.0,'H3',56.1190086201751,1.6845521259316356688e-01,5.69429097969979522994e+01,'{"average_velocity": 56.003, "velocity_on_time": 55.941, "depth_on_time": 55.941, "time_on_depth": 55.425, "layers": 55.979, "layer_velocity": 56.008, "stacking_velocity": 56.029, "effective_depth": 56.027, "blend": 55.98}');
INSERT INTO "tied_distances" VALUES(1,2,55.0,'H3',5.60630104596088258989e+01,2.31581219095866541746e-01,5.69265668913327402842e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.926, "depth_on_time": 55.926, "time_on_depth": 55.269, "layers": 55.99, "layer_velocity": 56.014, "stacking_velocity": 56.027, "effective_depth": 56.021, "blend": 55.975}');
INSERT INTO "tied_distances" VALUES(1,2,60.0,'H3',5.59753085507946579468e+01,2.85616650848186770517e-01,5.69086546813174223293e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.922, "depth_on_time": 55.922, "time_on_depth": 55.225, "layers": 55.994, "layer_velocity": 56.015, "stacking_velocity": 56.024, "effective_depth": 56.018, "blend": 55.973}');
INSERT INTO "tied_distances" VALUES(1,2,65.0,'H3',5.5887349160001392077e+01,2.41826567561600730416e-01,5.68877816650085819114e+01,'{"average_velocity": 56.007, "velocity_on_time": 55.917, "depth_on_time": 55.917, "time_on_depth": 55.169, "layers": 55.996, "layer_velocity": 56.017, "stacking_velocity": 56.023, "effective_depth": 56.016, "blend": 55.971}');
INSERT INTO "tied_distances" VALUES(1,2,70.0,'H3',5.58512223708071076089e+01,1.4857090197447683777e-01,5.68568274584895831918e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.923, "depth_on_time": 55.923, "time_on_depth": 55.24, "layers": 56.001, "layer_velocity": 56.017, "stacking_velocity": 56.019, "effective_depth": 56.012, "blend": 55.974}');
INSERT INTO "tied_distances" VALUES(1,2,75.0,'H3',5.59819305974511181043e+01,2.57410888685166594491e-01,56.8123630324711,'{"average_velocity": 56.002, "velocity_on_time": 55.947, "depth_on_time": 55.947, "time_on_depth": 55.492, "layers": 56.005, "layer_velocity": 56.012, "stacking_velocity": 56.009, "effective_depth": 56.004, "blend": 55.981}');
INSERT INTO "tied_distances" VALUES(1,2,80.0,'H3',5.61230518295781592979e+01,2.36860680361538539218e-01,5.67570486824856104126e+01,'{"average_velocity": 55.993, "velocity_on_time": 56.0, "depth_on_time": 56.0, "time_on_depth": 56.058, "layers": 56.011, "layer_velocity": 56.0, "stacking_velocity": 55.992, "effective_depth": 55.992, "blend": 55.999}');
INSERT INTO "tied_distances" VALUES(1,2,85.0,'H3',5.62765120290220153273e+01,4.80178816903320468401e-02,5.67045474522844514817e+01,'{"average_velocity": 55.983, "velocity_on_time": 56.058, "depth_on_time": 56.058, "time_on_depth": 56.681, "layers": 56.018, "layer_velocity": 55.985, "stacking_velocity": 55.974, "effective_depth": 55.982, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,90.0,'H3',5.61779311589563832294e+01,2.68245969553518759376e-01,5.6672810709636259217e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.829, "layers": 56.019, "layer_velocity": 55.981, "stacking_velocity": 55.967, "effective_depth": 55.975, "blend": 56.023}');
INSERT INTO "tied_distances" VALUES(1,2,95.0,'H3',5.60720846737955227459e+01,2.95995780939349528715e-01,5.66652997585029609677e+01,'{"average_velocity": 55.985, "velocity_on_time": 56.05, "depth_on_time": 56.05, "time_on_depth": 56.592, "layers": 56.012, "layer_velocity": 55.983, "stacking_velocity": 55.97, "effective_depth": 55.974, "blend": 56.013}');
INSERT INTO "tied_distances" VALUES(1,2,100.0,'H3',5.59679600665783354412e+01,2.50624700191620419786e-01,5.66735120031230223949e+01,'{"average_velocity": 55.989, "velocity_on_time": 56.024, "depth_on_time": 56.024, "time_on_depth": 56.315, "layers": 55.991, "layer_velocity": 55.982, "stacking_velocity": 55.976, "effective_depth": 55.978, "blend": 56.0}');
INSERT INTO "tied_distances" VALUES(1,2,105.0,'H3',5.58744662744683964197e+01,7.29838812667182590399e-02,5.6681874135163269556e+01,'{"average_velocity": 55.987, "velocity_on_time": 56.035, "depth_on_time": 56.035, "time_on_depth": 56.428, "layers": 55.969, "layer_velocity": 55.972, "stacking_velocity": 55.977, "effective_depth": 55.98, "blend": 56.001}');
INSERT INTO "tied_distances" VALUES(1,2,110.0,'H3',5.59009164893109584699e+01,2.82257762368021747345e-01,5.66815770071933258114e+01,'{"average_velocity": 55.979, "velocity_on_time": 56.084, "depth_on_time": 56.084, "time_on_depth": 56.952, "layers": 55.969, "layer_velocity": 55.959, "stacking_velocity": 55.968, "effective_depth": 55.979, "blend": 56.019}');
INSERT INTO "tied_distances" VALUES(1,2,115.0,'H3',5.59154177399782099672e+01,3.27363793506188271997e-01,5.66812892288414644798e+01,'{"average_velocity": 55.976, "velocity_on_time": 56.102, "depth_on_time": 56.102, "time_on_depth": 57.15, "layers": 55.985, "layer_velocity": 55.96, "stacking_velocity": 55.962, "effective_depth": 55.975, "blend": 56.028}');
INSERT INTO "tied_distances" VALUES(1,2,120.0,'H3',5.59044499039230444745e+01,2.59213836075656234303e-01,5.66848973442018930777e+01,'{"average_velocity": 55.98, "velocity_on_time": 56.076, "depth_on_time": 56.076, "time_on_depth": 56.864, "layers": 56.003, "layer_velocity": 55.973, "stacking_velocity": 55.964, "effective_depth": 55.972, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,125.0,'H3',5.5870982690972645912e+01,9.47937991314565658873e-02,5.66946619963796507582e+01,'{"average_velocity": 55.991, "velocity_on_time": 56.009, "depth_on_time": 56.009, "time_on_depth": 56.154, "layers": 56.0, "layer_velocity": 55.989, "stacking_velocity": 55.972, "effective_depth": 55.97, "blend": 55.994}');
INSERT INTO "tied_distances" VALUES(1,2,130.0,'H3',5.58662945655518683452e+01,2.87652972740648549265e-01,5.67096329192873298535e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.93, "depth_on_time": 55.93, "time_on_depth": 55.313, "layers": 55.977, "layer_velocity": 56.002, "stacking_velocity": 55.98, "effective_depth": 55.965, "blend": 55.959}');
INSERT INTO "tied_distances" VALUES(1,2,135.0,'H3',5.58707764602163052796e+01,4.01197801116918106867e-01,5.67226438938340677981e+01,'{"average_velocity": 56.01, "velocity_on_time": 55.9, "depth_on_time": 55.9, "time_on_depth": 54.989, "layers": 55.96, "layer_velocity": 56.009, "stacking_velocity": 55.971, "effective_depth": 55.947, "blend": 55.941}');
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
INSERT INTO "tied_tops" VALUES(1,'H1','BH-1',51.52,1.63498382408954796569e+01,20.19);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-2',68.8,1.63405802197459699694e+01,20.01);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-3',85.12,1.63370368128591714196e+01,19.78);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-4',105.28,1.63295242603536152614e+01,19.89);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-5',124.48,1.63309784931325410184e+01,20.04);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-1',51.52,3.13325592738581697464e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-2',68.8,3.13442523312544238942e+01,37.89);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-3',85.12,3.1332421052678139262e+01,38.13);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-4',105.28,3.13156415350408856568e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-5',124.48,3.13335650076744158813e+01,37.9);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-1',51.52,4.6658711791260586211e+01,56.13);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-2',68.8,4.66607247848095383355e+01,55.82);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-3',85.12,4.66416274130538894854e+01,56.28);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-4',105.28,46.6446020524027,55.87);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-5',124.48,4.66475922419018544911e+01,55.87);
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
INSERT INTO "velocities" VALUES(1,'H1',40.0,2.45797585727271462028e+03,4.65361811192130048198e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',45.0,2.45818850664978481293e+03,2.73194194419193863159e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',50.0,2.45807432237181228639e+03,1.89027441850299595671e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',55.0,2.45789928919496651355e+03,1.71287866105128223632e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',60.0,2.45766326043426352044e+03,1.58639277199255648298e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',65.0,2.45775918564662379148e+03,1.53881764132673577445e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',70.0,2.4577911621058033233e+03,1.51890428616717763077e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',75.0,2.45777945004216644511e+03,1.50509103471841463317e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',80.0,2.45788668941185642325e+03,1.5418659229284758183e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',85.0,2.45759324358958792795e+03,1.50511249714495427549e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',90.0,2.45692390541801796636e+03,1.51757528844889382217e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',95.0,2.45611764650167833674e+03,1.53055085156047159249e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',100.0,2.45546762837864844183e+03,1.49437770416893318521e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',105.0,2.45490915360931103361e+03,1.52872390231770900466e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',110.0,2.4546171650256637805e+03,1.51661849689541465839e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',115.0,2.45480372035065920509e+03,1.57299596795646472462e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',120.0,2.45490923299031419454e+03,1.69405421128066784324e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',125.0,2.4549551934889359472e+03,1.79711540743426638759e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',130.0,2.45552137340177023365e+03,2.49727287459113398435e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H1',135.0,2.45646869349864937245e+03,4.03369850016227502473e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',40.0,2403.84189608139,7.14540716862929770059e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',45.0,2.40414423090068385142e+03,4.36324373473848510247e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',50.0,2.40511271615947453024e+03,3.12157512577177307386e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',55.0,2.40610219201601830719e+03,2.83423513739866450578e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',60.0,2.40624451997729920543e+03,2.60920216643399811569e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',65.0,2.40534580149356816045e+03,2.48561670277198025762e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',70.0,2.40360631721728441336e+03,2.43049504818668218311e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',75.0,2.40160487113428052917e+03,2.40054988899097629948e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',80.0,2.40049694462653224026e+03,2.4494938339938688188e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',85.0,2400.40118188284,2.39173203541655752255e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',90.0,2.40054177172654681273e+03,2.40986336349659069355e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',95.0,2.40003127735570433295e+03,2.4284530168986972142e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',100.0,2.39875662267423604137e+03,2.37194863954190928714e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',105.0,2.39685889374953330836e+03,2.41947995020403503483e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',110.0,2.39514733934785090238e+03,2.41117740138698870571e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',115.0,2.39451925463310180924e+03,2.52857092681034956171e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',120.0,2.39525170330953551464e+03,2.75912564673814451063e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',125.0,2.39611916307437832081e+03,2.94470884389201295041e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',130.0,2.39693584887955648816e+03,3.98138264696402188747e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H2',135.0,2.39753594177386821677e+03,6.19449060660948092049e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',40.0,2.35561843830346515451e+03,9.52424941000544720247e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',45.0,2.35520880003579486587e+03,6.38670127449294113821e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',50.0,2355.09596069512,5.03324722551435144168e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',55.0,2.35466318301928367873e+03,4.73791599173548618742e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',60.0,2.35414286022282067279e+03,4.41119918231733549891e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',65.0,2.35367858692423942553e+03,4.11547472422089057877e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',70.0,2.35304425380759312251e+03,3.99479834044230912581e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',75.0,2.3518136184125596629e+03,3.9629714690890338602e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',80.0,2.34969895314850964499e+03,4.02886810635801282396e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',85.0,2.34765595615451820783e+03,3.98812379546338817704e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',90.0,2.34613790879079442668e+03,4.02782402079604082709e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',95.0,2.34580215841601966522e+03,4.06379815900258805055e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',100.0,2.34627998533382833563e+03,4.00970696206178445208e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',105.0,2.34683684059331653781e+03,4.05204899625816921098e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',110.0,2346.85026220818,4.07847954550453763991e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',115.0,2.34627170905605180449e+03,4.32609296162382648285e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',120.0,2.34569070200908345218e+03,4.66526703775249913536e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',125.0,2.34527760327357191272e+03,4.8433533309247039254e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',130.0,2.34494332035316301694e+03,5.92572452030485550275e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(1,'H3',135.0,2.34462107972029025395e+03,83.1893715822028,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(2,'H1',40.0,2.45936128955470621813e+03,4.66074204938397684827e+01,5.63647636282693653697e-02,8.33127540147785422552e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',45.0,2.45904024693929613922e+03,2.74009039636588056518e+01,3.46491038912377646852e-02,0.0807642203057023,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',50.0,2.45988341808358882182e+03,1.90195748281380865307e+01,7.3598088361737090679e-02,8.03857343676011304456e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',55.0,2.46000477766075300667e+03,1.7268600253531833033e+01,8.56621129694978833413e-02,8.44288062040216280568e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',60.0,2457.5617906614,1.59944377771680130702e+01,-4.12870935154741047767e-03,8.31752164112073838486e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',65.0,2.45672411145781234152e+03,1.55091544961606633279e+01,-4.21145486854901385243e-02,8.07347342958013719504e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',70.0,2.45655182884548685244e+03,1.53001483760992371685e+01,-5.0424677223381841884e-02,7.7413519884448611652e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',75.0,2.45634259688732572621e+03,1.51539526089164660054e+01,-5.84614357816426455372e-02,7.47710099040304887463e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',80.0,2.45609863716521203969e+03,1.55128542258871178201e+01,-7.2747545863161011681e-02,7.34521247039631730579e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',85.0,2.45456932941990726244e+03,1.51428949475679530678e+01,-1.23043720825977143107e-01,7.42308105476456314697e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',90.0,2.45461089686063860422e+03,1.52740349381814883851e+01,-9.41424580663152710258e-02,7.53368912220664238565e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',95.0,2.45489859533729031675e+03,1.54139558923956307978e+01,-0.0496332562132884,7.68626392311162892623e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',100.0,2.45404444066148107596e+03,1.5059883099055422662e+01,-0.0579599462325997,0.078784517985074,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',105.0,2.45393731597366831923e+03,1.54102034880914988694e+01,-3.95875193269001890428e-02,8.10578641336654470705e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',110.0,2.45345147527748122236e+03,1.52751518238810248817e+01,-4.74896763858589920914e-02,7.66023794890825504566e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',115.0,2.4544975853978194208e+03,1.58352098108027394829e+01,-1.24708525696681782335e-02,7.49367874451144638792e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',120.0,2.45545381379034733976e+03,17.0435712915029,2.21833374820956663597e-02,7.48235280363974825101e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',125.0,2.45428405370568771112e+03,1.80621168284325221975e+01,-2.73381683310702783273e-02,7.57064749852800894514e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',130.0,2.45390852967221189838e+03,2.50359360026164416983e+01,-0.0656823331708245,8.12439985992196717079e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H1',135.0,2.45447383088719516311e+03,4.03668353486996664978e+01,-8.12085501734283177199e-02,9.14872529751665775066e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',40.0,2.40295852094084420977e+03,71.4514797623994,-3.67484709367094097842e-02,7.64970050974036336333e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',45.0,2.4029775480199341473e+03,4.36479548243417170283e+01,-4.85279903657209743528e-02,7.44264683798645798606e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',50.0,2.40619006658509488271e+03,3.12816183975425055052e+01,4.47941761058334719791e-02,7.48793385280396711634e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',55.0,2.40858456245734623736e+03,2.84398309556875936729e+01,1.03169784291168298295e-01,8.18313243216958335901e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',60.0,2.39458762372094952292e+03,2.60464147237120755571e+01,-4.84443545099888517313e-01,8.51926621146310569798e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',65.0,2.38008749163528955249e+03,2.47097248253547441265e+01,-1.05009058749867545401e+00,9.88104815169201927682e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',70.0,2.37901984956247679282e+03,2.41681888722488729119e+01,-1.02289911116859588702e+00,9.66263229494459668922e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',75.0,2.37924126777262199541e+03,2.38849855098005541269e+01,-9.3119412066715590015e-01,0.0922735411590325,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',80.0,2.37865653866998673035e+03,2.43691153847616206453e+01,-0.909828525524059,9.05053099763096363661e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',85.0,2.37666628323473105421e+03,2.37859386386404345623e+01,-9.88788825270092708308e-01,9.30535977875409370252e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',90.0,2.37522694287438935144e+03,2.39575838401980973908e+01,-1.05454648406098083768e+00,9.68522994340723503148e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',95.0,2.37457276683275949843e+03,2.41449811430677812045e+01,-1.06075744775270264241e+00,0.0993607259919429,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',100.0,2.39066261413479332975e+03,2.37196369003393705545e+01,-3.37425166977511903354e-01,0.0812390452008503,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',105.0,2.39745669392168974818e+03,2.42692048070352583977e+01,2.49409831223346145634e-02,7.59503560372888075757e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',110.0,2.3942348539889321728e+03,2.4151786485922709601e+01,-3.8097253723312629603e-02,6.43297082750211579593e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',115.0,2.39357439322141453885e+03,2.53165240158999580452e+01,-0.0394593365603102,5.99947013617518898342e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',120.0,2.39699201263663280768e+03,2.76479976739744302003e+01,7.26566366571201882607e-02,0.0594498828408347,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',125.0,2.39867163913984586553e+03,2.95147379217326957237e+01,1.06525422641867706374e-01,6.10564089328351489172e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',130.0,2.39890622069099435976e+03,3.98755784560151624882e+01,8.22037774752759631269e-02,6.34611685378222295517e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H2',135.0,2.39989165588957712306e+03,6.20262563562657618385e+01,9.82556329881756340682e-02,6.64859138426098367213e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',40.0,2.35439831777009567301e+03,95.2141565539064,-5.17961870874272811704e-02,8.48767930339798803984e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',45.0,2.35362948666291504191e+03,6.38529630709579620884e+01,-6.7056193610348646672e-02,8.13862034274459300586e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',50.0,2354.04833881279,5.03443958752696119063e+01,-4.44831930339173453603e-02,7.89110807301802164026e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',55.0,2.35465194773018129123e+03,4.74175468298000950522e+01,-4.77150582867125194752e-04,8.12519864341154779419e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',60.0,2.354193549261973203e+03,44.1527767591193,2.15318449907631048745e-03,7.96519292177615273464e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',65.0,2.3520187516745372704e+03,4.11663538685550349765e+01,-7.0520896902537266726e-02,7.76875907712572533192e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',70.0,2.35043543799205599488e+03,3.99424053459219550185e+01,-1.10869815190073328636e-01,7.47172129691363873238e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',75.0,2.35087815009616451795e+03,3.96491231371071535249e+01,-3.97764648129905751261e-02,7.09952869148277876387e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',80.0,2.34978792933222393915e+03,4.0322315136769589115e+01,3.78670567968697469041e-03,6.84697535242479449202e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',85.0,2.34585458741806087345e+03,3.98827732770518750271e+01,-7.67305248341454415594e-02,6.81842970189944080905e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',90.0,2.34289085288589285483e+03,4.02564821869183688809e+01,-1.38400044291298041088e-01,7.0492777460554156832e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',95.0,2.34346386716284723651e+03,4.06344895669778338742e+01,-9.96798150595612497681e-02,7.39206724227376571478e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',100.0,2.34636934376411818441e+03,4.01397077967727398126e+01,3.80851521764036249351e-03,7.74088191610572268208e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',105.0,2.34771550352271196962e+03,4.05790163582521259391e+01,3.74403074895113263664e-02,7.99076616717735166428e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',110.0,2.34669511160443153134e+03,4.08206211682113604419e+01,-6.61101418556464537346e-03,7.55477198181063874793e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',115.0,2.34502337406906190145e+03,4.32756854124956120716e+01,-5.32050479137402554385e-02,7.70465934726131257415e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',120.0,2.34437701575676692307e+03,4.66648859746807858055e+01,-5.60042400812421625744e-02,8.06294265690544326163e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',125.0,2.34462657114930971154e+03,4.84622178197580097966e+01,-2.7759277765393441939e-02,8.61430310832191209469e-02,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',130.0,2.34575926596390490889e+03,5.93251746885324138247e+01,3.47959630264682573397e-02,1.01016814324425358018e-01,'measured',1);
INSERT INTO "velocities" VALUES(2,'H3',135.0,2.34675919623027493801e+03,8.33098875679925896485e+01,9.1192411792184735475e-02,1.1632166277019667655e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',40.0,2.45710336309199419693e+03,4.65528401504964790564e+01,-3.54964503877841508483e-02,7.14918237730545885755e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',45.0,2.45738429161622480025e+03,2.73602892361219112164e+01,-3.27157592423965581929e-02,6.71289731050965232661e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',50.0,2.45811636643909650948e+03,1.90342358493433181365e+01,1.71044735717273965747e-03,9.07512748131896612724e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',55.0,2.45795453314155929553e+03,1.73444981633725205938e+01,2.24760822526981485225e-03,1.10848157961935214754e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',60.0,2.4574873964333919503e+03,1.60818909465560864191e+01,-7.15574032059684839168e-03,1.07645660902085354981e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',65.0,2.45727583031313270107e+03,1.5606302007498058515e+01,-1.96665050145705677664e-02,1.0651897601883422717e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',70.0,2.45689043752240331738e+03,1.54038369492198690124e+01,-3.66477265150710884711e-02,1.05631291239567035034e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',75.0,2.45631721533744394039e+03,1.52706632215929456459e+01,-5.94941382839442312047e-02,1.07129436608663752839e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',80.0,2.45605237061044863358e+03,1.56195406910927960808e+01,-7.46299172093567442232e-02,1.04441061552043190641e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',85.0,2.45584628489215765507e+03,1.52754769433889805441e+01,-7.10841267971051848917e-02,1.08619109785298526005e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',90.0,2.45516076148299907809e+03,1.53945350863847973954e+01,-7.17622524299854624985e-02,1.07828941458583502099e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',95.0,2.45413614911468675925e+03,1.55180404991953064803e+01,-8.06759965188974526029e-02,1.07171775476929562187e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',100.0,2.45381051408911480399e+03,1.51675448806140416029e+01,-6.74867088607422616064e-02,1.0805113659492424083e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',105.0,2.45372692217634448758e+03,1.55080773462569574405e+01,-4.81578485797884425778e-02,1.07972491868070327725e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',110.0,2.45379281607751136115e+03,1.52638195862783234701e+01,-3.35836056187477360879e-02,7.20236694412394323761e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',115.0,2.45399215264045642481e+03,1.5770714494971906916e+01,-3.30603910803417555541e-02,4.90088642266577681483e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',120.0,2.45448119369863388783e+03,1.6981138181473404813e+01,-1.74360536808526589425e-02,4.95082488648276794473e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',125.0,2.4552031195830218166e+03,1.80212007470690558363e+01,1.00990068879314165428e-02,5.36709256943523962957e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',130.0,2.45624085876280878444e+03,2.50281702765856728376e+01,2.93007166963343834709e-02,6.31770533619436108763e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H1',135.0,2.45699856394541666314e+03,4.03857611328385175415e+01,2.15704131776517371577e-02,7.32231487466180747114e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',40.0,2.40366564659141249658e+03,7.15021168192162832628e+01,-7.33199176971011112868e-03,1.14811819794833208652e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',45.0,2.40282271706162646289e+03,4.36878113369765515034e+01,-5.49681596499818070356e-02,1.09479422508014831438e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',50.0,2.40981469367571708066e+03,3.14276365076573718218e+01,1.95499258086773153308e-01,1.27878868929908767748e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',55.0,2.4189529911825666203e+03,2.87295214859950647223e+01,0.534091993648067,1.52665283572441190518e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',60.0,2.35194762332227173839e+03,2.59171367053470582666e+01,-2.25649954542190833706e+00,1.91719321795066566238e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',65.0,2.32763543402687673729e+03,2.46570143920290334453e+01,-3.23073578104395853216e+00,2.25480562330220152267e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',70.0,2.3304426625555429381e+03,2.41064090028868776021e+01,-3.04391173120416302921e+00,2.1133777951801646644e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',75.0,2.33204827048126753642e+03,2.38088241461070140294e+01,-2.8962549788700830966e+00,2.01821151569866491515e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',80.0,2.33042027501498887434e+03,2.42579489014503266739e+01,-2.91925677174506,1.99637022507758471467e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',85.0,2.32887787000225353036e+03,2.37181548471180363439e+01,-2.97963992104371966362e+00,2.04489927713010444243e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',90.0,2.32682212020842553099e+03,23.9007478696377,-3.0709589137913551049e+00,2.1086454822457029179e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',95.0,2.32308910679044583968e+03,2.40952905884337411626e+01,-3.20588199375598792428e+00,2.20677666720641624253e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',100.0,2.35585410719089350089e+03,2.3628984101326945932e+01,-1.78853140321976189497e+00,1.64971479691709388415e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',105.0,2.40582965146881542746e+03,2.44919131973437877993e+01,3.74271415921723082931e-01,1.32430746192710668829e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',110.0,2.3982924468287769742e+03,2.42491840750815939036e+01,1.31311649569854083097e-01,9.44483608850546496604e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',115.0,2.39161185470682221415e+03,2.53053975250011582427e+01,-1.21418941219786358232e-01,6.66589818569442715823e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',120.0,2.39328719224228370879e+03,2.76067097773247667187e+01,-8.20168946978561130833e-02,6.05181696223959161851e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',125.0,2.39616436318066917e+03,2.94851850492712550541e+01,1.88638808067409513569e-03,6.20760204873549506499e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',130.0,2.39786657570095530908e+03,3.9861983672176570792e+01,3.88298594571789834617e-02,6.73451875530104854261e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H2',135.0,2.39836064790862428714e+03,6.19913487760637309503e+01,3.43980718030767462778e-02,7.3622336211337680023e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',40.0,2.35497516730981351434e+03,9.52393525175804853653e+01,-2.73079452593694149697e-02,0.0885928266711495,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',45.0,2.35420698608778911878e+03,6.38708376001361344265e+01,-4.25360990495060597993e-02,8.44704357373225744876e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',50.0,2.35481162281897468354e+03,5.03857425656003172793e+01,-1.20733032067832368738e-02,1.0380829552518307246e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',55.0,2355.70511055243,4.74887722522547832664e+01,4.42495360126304859704e-02,1.23171889864519962243e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',60.0,2.35550080066381678999e+03,4.42292523830783679272e+01,5.76830091300273295473e-02,1.20995530342237159193e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',65.0,2.35391951426470404833e+03,4.12530358387612210418e+01,1.02362039491321610285e-02,1.18300690541074698947e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',70.0,2.35226650829164873348e+03,4.00265252074235817775e+01,-3.30527364577171134385e-02,1.15107258691043531917e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',75.0,2.35061741207521572496e+03,3.96996411185155295697e+01,-5.08631435747530780133e-02,1.13653060707992872857e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',80.0,2348.38610779488,4.03512186061725728345e+01,-5.58729173314120863835e-02,1.11438229687696802039e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',85.0,2.34634250740317747835e+03,3.99567956744477399411e+01,-5.59472416687523121936e-02,1.19051520189391010773e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',90.0,2.34625354229572303664e+03,4.03856168537594299988e+01,4.92867467403179659868e-03,1.24277931106920480619e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',95.0,2.34714100587842403912e+03,40.7720345419262,5.70741849478251239702e-02,1.28084087242274019535e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',100.0,2.34823176988103432451e+03,4.02488220632700546266e+01,0.0831863443155223,0.131480929709951,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',105.0,2.34883854848558303279e+03,4.06776649987534852934e+01,8.52938669464675669473e-02,1.34478176858366438306e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',110.0,2.34827470915282947327e+03,4.08868329354245716453e+01,6.06961154525853530117e-02,1.07067376235448652455e-01,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',115.0,2.34743908471874146936e+03,4.33333727268398334348e+01,4.97544959598528180322e-02,8.95075417560877856226e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',120.0,2.3477691728923005029e+03,46.7379126185655,8.86080539704847680582e-02,8.63435726053327773366e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',125.0,2.34710799649354794386e+03,4.85131097166809865939e+01,7.80459088263629752191e-02,8.58262809722748765128e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',130.0,2.34450790743405650573e+03,5.92794594657074895831e+01,-1.85681639009005472473e-02,8.46166296483106261661e-02,'measured',1);
INSERT INTO "velocities" VALUES(3,'H3',135.0,2.34260080219640167342e+03,8.31432478031923523093e+01,-8.61664829921893193898e-02,0.087918907821599,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',40.0,2.45997935613853178438e+03,4.66588871622161178737e+01,8.1510111659111039728e-02,1.14377197291553989177e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',45.0,2.46034994835960833369e+03,2.74829269712269343975e+01,8.7928232679335138755e-02,1.12498035056071310489e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',50.0,2.46075243176665753698e+03,1.96601650841880797315e+01,1.08951522355149599263e-01,2.16914365919377294389e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',55.0,2.45975156104754569242e+03,1.81139106807684164834e+01,7.53599572090646319111e-02,2.38194290865330227102e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',60.0,2456.65883898121,1.6890571716653067114e+01,-4.08689615548074591799e-02,2.36672099682411651855e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',65.0,2.45613943969381807617e+03,1.64348170701882381194e+01,-6.59033627975036395696e-02,2.35914522326422432252e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',70.0,2.45680859326724248593e+03,1.62503323921266442653e+01,-3.99777187626959573663e-02,2.35670841082647936071e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',75.0,2.4575881358983365317e+03,1.61269703053108237611e+01,-7.78402406395040102893e-03,2.35790744510962241298e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',80.0,2.45708146845864348504e+03,1.64376723865010809788e+01,-3.27607027891807511821e-02,2.3236206532413664072e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',85.0,2.45634146359945816574e+03,1.61078462906870569781e+01,-5.09351982226902144645e-02,2.34303096930320475799e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',90.0,2.45580965212185856213e+03,1.6234247912355769472e+01,-4.53515590654762767996e-02,2.35421669889687018573e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',95.0,2.45380595589330505385e+03,1.63569058629327415133e+01,-9.41197019477479912552e-02,2.36462604264079195859e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',100.0,2.45262122848641502068e+03,1.60223225049746282873e+01,-1.15920888523901588484e-01,2.3717381337734591562e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',105.0,2.45418481456040672131e+03,1.63584861150839913079e+01,-2.95057374257390314653e-02,2.37655779319523724479e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',110.0,2.45570148428984612104e+03,1.61285223770152299493e+01,4.41746794421549182629e-02,2.22815203618490220716e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',115.0,2.45654891144288285427e+03,1.59862265417918134602e+01,7.10928974791746881578e-02,1.13594608275841391087e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',120.0,2.45648577788529928517e+03,1.71839762714939467969e+01,6.42200890280886227401e-02,1.14770379228677818495e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',125.0,2.45507716050495673689e+03,1.81952852056850780115e+01,4.96819723407870839082e-03,1.15744139281330218893e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',130.0,2.45404175048322531439e+03,2.51239077390829272933e+01,-6.02569757515603043884e-02,1.17502162018463321424e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',135.0,2.45462661976302069896e+03,40.4111865574645,-7.49886917144060305417e-02,1.18202707377197499538e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',40.0,2.39937888730773192947e+03,7.14691258858609899115e+01,-1.85661493833411128662e-01,1.9105521532935401674e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',45.0,2.3986702072664606931e+03,4.37593233924272482235e+01,-2.27691149468700615443e-01,1.84844248911853387129e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',50.0,2.41629529575073183876e+03,3.19864839284719586491e+01,4.64950333351277222959e-01,2.61743243973618089359e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',55.0,2.42423391695739474027e+03,2.93718152970101051843e+01,7.53572520799061784657e-01,2.85721809262613868352e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',60.0,2.25522167584981843898e+03,2.65060496729460481901e+01,-6.27628833535610652916e+00,4.24939730195672327184e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',65.0,2.23379932137624746249e+03,2.55462214670539253811e+01,-7.13188432244549197491e+00,4.54972212600731451548e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',70.0,2.2353967660512980729e+03,2.50121592192787645103e+01,-6.99821555473055845197e+00,4.45505652893124493019e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',75.0,2.23538718107533259174e+03,2.47210089437934925631e+01,-6.92110896579100121073e+00,4.40411246822909885345e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',80.0,2.2342690106681047837e+03,2.51128659866405534728e+01,-6.92473007851668320711e+00,4.38645422361646775133e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',85.0,2.2338504352090776592e+03,24.6390679307093,-6.93845461878678193556e+00,4.40240305298001954881e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',90.0,2.23287024235368926393e+03,2.48180718417234764667e+01,-6.98473700177535405941e+00,4.43774411665765589063e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',95.0,2.23090073450181671432e+03,2.50175304454916194165e+01,-7.04701411392568743963e+00,4.4939122492558891686e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',100.0,2.24354752233218732735e+03,2.44557305794520587474e+01,-6.47039799181523545001e+00,4.29044985038206094785e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',105.0,2.41871454222278498501e+03,2.53007191029607696468e+01,0.911845437803871,2.76790742471743678176e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',110.0,2.41354425429530601836e+03,2.50685231360923523871e+01,7.68091158536576834592e-01,2.57668424337432366844e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',115.0,2.39050129323900091538e+03,2.54852004225965167449e+01,-1.67798249537010057963e-01,1.46299755269942793889e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',120.0,2.3931681355996461207e+03,2.77513804258036458341e+01,-8.69874221156252680486e-02,1.33241898932147939671e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',125.0,2.39804951768497676307e+03,2.96242834058285424703e+01,8.05617116354850892889e-02,1.25684500461064108112e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',130.0,2.40009985429791368005e+03,3.99790768822992532705e+01,1.3200209007830920882e-01,1.25147349918607070362e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',135.0,2.40051113830882877661e+03,6.20942882046585111757e+01,1.24093928400470510098e-01,1.25128035184875335827e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',40.0,2358.16780920704,9.53631023875006320587e+01,1.0822512093304759162e-01,7.76239605391651765753e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',45.0,2.35788368671685475428e+03,6.39677306594907619814e+01,1.13573228879726428885e-01,8.06129442001841528542e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',50.0,2.35917172218917949077e+03,5.06518163163920576153e+01,0.173061376779593,2.0571793457655579429e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',55.0,2.36000213682231151329e+03,4.77999033621525839512e+01,2.26739596623826145105e-01,2.32048223899800648561e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',60.0,2.35803356717754741106e+03,4.45370901901945330774e+01,1.65270639283066067548e-01,2.37450949727770366237e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',65.0,2.35360925260166777657e+03,4.15376384377546230535e+01,-2.94578550176227693668e-03,2.39445438463117138416e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',70.0,2.35059522229067215451e+03,4.02908370298696425501e+01,-1.04079279977753458297e-01,2.35971165097952323419e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',75.0,2.34897903768872674855e+03,3.99513991707773428183e+01,-1.20527438979034506871e-01,2.30488401776939189069e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',80.0,2.34745687248834110512e+03,4.05914143658068269368e+01,-9.54199114386211633132e-02,0.223509025564459,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',85.0,2.34624449319490349804e+03,4.02107055704783959964e+01,-6.01222234422493784222e-02,2.26597925792159843316e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',90.0,2.34654752287537894509e+03,4.06665775326894873842e+01,1.74590795813722721163e-02,2.36807889620476469394e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',95.0,2.35024962698525268943e+03,4.11982934211590645645e+01,1.89592653978798431069e-01,2.68212274991064703044e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',100.0,2.35546348741373412841e+03,4.10006186703095210077e+01,3.9140691380867842497e-01,3.31963293004504222949e-01,'measured',1);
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
INSERT INTO "zones" VALUES(1,1,3,1,'watch','2025-03-15 00:00:00.000000',0,2.00133763475720911624e+01,3.79059277960041924866e+01,1.39651083077065335524e-01,'boreholes',1,'2025-04-20 00:00:00.000000',65.0,-3.23073578104395853216e+00,2.25480562330220152267e-01,-1.98646995774091621456e+01,4.62398038450542703259e+00,'warning','2025-04-16 12:45:01.077988','H2',60.0,100.0);
INSERT INTO "zones" VALUES(2,1,4,1,'warning','2025-03-15 00:00:00.000000',1,2.00133763475720911624e+01,3.79059277960041924866e+01,1.39651083077065335524e-01,'boreholes',1,'2025-04-20 00:00:00.000000',65.0,-7.13188432244549197491e+00,4.54972212600731451548e-01,-3.70925649912670323264e+01,5.05155679480106378775e+00,'critical','2025-05-13 05:48:54.493996','H2',60.0,100.0);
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